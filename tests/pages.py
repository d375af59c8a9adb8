"""The page's server, as the tests of its addresses use it."""

import json
import time

from calculista.web.routes import application
from calculista.web.store import Store
from calculista.web.workspace import Workspace

PORT = 6118
ROOMS = """\
# Two rooms
format: 1
answers:
  building.use: residential  # flats
  building.height: 6
  site.environment: urban
  concrete.fck: 30
slabs:  # along the axes
  L1: {x: [0, 4], y: [0, 5]}  # living room
  # the bedroom
  L2:
    x: [4, 7]  # three metres
    y: [0, 5]
"""
BAY = """\
format: 1
answers: {building.use: office, building.height: 6, site.environment: urban}
slabs:
  L1: {x: [0, 5], y: [0, 6]}
beams:
  V1: {from: [0, 6], to: [5, 6]}
  V2: {from: [0, 0], to: [5, 0]}
  V3: {from: [0, 0], to: [0, 6]}
  V4: {from: [5, 0], to: [5, 6]}
columns:
  P1: {at: [0, 6]}
  P2: {at: [5, 6]}
  P3: {at: [0, 0]}
  P4: {at: [5, 0]}
"""


class Client:
    def __init__(self, path, **options):
        self.path, self.workspace = path, Workspace(Store(path, **options))
        self.http = application(self.workspace, PORT, "en").test_client()

    def send(self, address, body=None, headers=None, **query):
        return self.http.open(
            f"/api/{address}",
            base_url=f"http://127.0.0.1:{PORT}",
            method="GET" if body is None else "POST",
            data=body if body is None or isinstance(body, bytes) else json.dumps(body),
            query_string={"revision": self.workspace.revision, **query},
            headers=headers,
        )

    def __call__(self, address, body=None, **query):
        response = self.send(address, body, **query)
        assert response.status_code == 200, response.text
        return response.json

    def refused(self, address, body=None, **query):
        response = self.send(address, body, **query)
        assert response.status_code == 400, response.text
        return " ".join(each["problem"] + " " + each["remedy"] for each in response.json["faults"])

    def until(self, condition):
        deadline = time.monotonic() + 120
        while not condition(state := self("state")):
            assert time.monotonic() < deadline, state["work"]
            time.sleep(0.02)
        return state

    def settled(self):
        return self.until(lambda state: state["phase"] != "working" and not state["work"])

    def result(self):
        self.settled()
        return json.loads(self.send("files/result.json").data)

    @property
    def text(self):
        return self.path.read_text("utf-8")
