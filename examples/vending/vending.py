#!/usr/bin/env python3
"""Drives vending.ini. Type a drink's number to add it, then "pay", and then "paid"."""
import json
import os
import socket
import sys

DRINKS = [("Espresso", 180), ("Café crème", 240), ("Chocolate", 260), ("Green tea", 150)]

connection = socket.socket(socket.AF_UNIX)
connection.connect(os.environ["VFD_SOCKET"])
display = connection.makefile("rw", encoding="utf-8")


def show(values: dict[str, object]) -> None:
    """All in one update. JSON quotes tabs and newlines as the protocol does."""
    lines = [f"{name}={json.dumps(value, ensure_ascii=False)}" for name, value in values.items()]
    print("begin", *lines, "commit", sep="\n", file=display, flush=True)
    if (reply := [display.readline() for _ in range(len(lines) + 2)][-1]) != "ok\n":
        sys.exit(reply)


cents = 0
show({"menu": "\n".join(f"{name}\t€{price / 100:.2f}" for name, price in DRINKS)})
for word in map(str.strip, sys.stdin):
    if word.isdecimal() and 1 <= int(word) <= len(DRINKS):
        cents += DRINKS[int(word) - 1][1]
        show({"menu.selected": int(word), "total": f"Total €{cents / 100:.2f}", "page": "choose"})
    elif word == "pay":
        link = f"https://pay.example/{cents}"
        show({"code": link, "due": f"€{cents / 100:.2f}", "countdown": 90, "page": "pay"})
    elif word == "paid":
        cents = 0
        show({"page": "thanks", "countdown": 0, "menu.selected": 0, "total": "Choose a drink"})
