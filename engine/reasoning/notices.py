"""Refusing what is out of scope."""

from collections.abc import Sequence

from calculista.knowledge.errors import InputError

from ..floor.subjects import Key, Subject
from .board import Board
from .records import NOTICE, bare


def refuse(board: Board, among: Sequence[Subject]) -> None:
    for subject in among:
        for notice in board.knowledge.notices:
            if (
                notice.level == "refuse"
                and notice.kind == subject.kind
                and board.value(subject, NOTICE + notice.id)
            ):
                read = [
                    board.record(bare(key)) for key in board.reads(Key(subject, NOTICE + notice.id))
                ]
                stated = [record.where for record in read if record.origin == "stated"]
                raise InputError(
                    notice.text,
                    notice.remedy,
                    stated[0] if stated else board.project.where(subject),
                    subject.id,
                )
