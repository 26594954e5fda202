"""Checks foundations, walls, anchors, piles and berths against Vietnamese standards."""
