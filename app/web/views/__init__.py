"""What the page shows, as JSON data. A Text in it is put into one language when it is sent."""
