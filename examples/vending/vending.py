#!/usr/bin/env python3
"""Drives vending.ini. Type a drink's number to add it, then "pay", and then "paid"."""
import sys

import vfd

DRINKS = [("Espresso", 180), ("Café crème", 240), ("Chocolate", 260), ("Green tea", 150)]

show = vfd.Client().update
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
