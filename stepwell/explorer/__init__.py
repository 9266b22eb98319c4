"""The pass explorer: one page that shows a program at every stage; see docs/explorer.md.

`recording.py` runs the passes and gathers what the page shows, `page.py` wraps that in the files
of `web/`, and the scripts there work out diffs, colours and layouts as they are asked for.
"""
