{
  "patcher": {
    "fileversion": 1,
    "appversion": {"major": 8, "minor": 0, "revision": 0, "architecture": "x64", "modernui": 1},
    "classnamespace": "box",
    "rect": [60, 80, 700, 640],
    "boxes": [
      {"box": {"id": "obj-1", "maxclass": "comment", "text": "livescales REPLY_PORT PORT HOST plays, retunes and queries a server. Start one with: livescales serve", "numinlets": 1, "numoutlets": 0, "patching_rect": [20, 10, 640, 22]}},
      {"box": {"id": "obj-2", "maxclass": "comment", "text": "Play", "numinlets": 1, "numoutlets": 0, "patching_rect": [60, 45, 300, 22]}},
      {"box": {"id": "obj-3", "maxclass": "message", "text": "/note/play degree 0 dur 2 vowel tenorA", "numinlets": 2, "numoutlets": 1, "patching_rect": [60, 69, 276, 22]}},
      {"box": {"id": "obj-4", "maxclass": "message", "text": "/note/play degree 4 dur 2 vowel altoO", "numinlets": 2, "numoutlets": 1, "patching_rect": [60, 96, 269, 22]}},
      {"box": {"id": "obj-5", "maxclass": "message", "text": "/panic", "numinlets": 2, "numoutlets": 1, "patching_rect": [60, 123, 52, 22]}},
      {"box": {"id": "obj-6", "maxclass": "comment", "text": "Retune, even while notes sound", "numinlets": 1, "numoutlets": 0, "patching_rect": [60, 160, 300, 22]}},
      {"box": {"id": "obj-7", "maxclass": "message", "text": "/tuning/edo 19", "numinlets": 2, "numoutlets": 1, "patching_rect": [60, 184, 108, 22]}},
      {"box": {"id": "obj-8", "maxclass": "message", "text": "/tuning/ratios 9/8 5/4 4/3 3/2 5/3 15/8 2", "numinlets": 2, "numoutlets": 1, "patching_rect": [60, 211, 297, 22]}},
      {"box": {"id": "obj-9", "maxclass": "comment", "text": "Ask", "numinlets": 1, "numoutlets": 0, "patching_rect": [60, 248, 300, 22]}},
      {"box": {"id": "obj-10", "maxclass": "message", "text": "/query/scale/interval_vector 0 2 4 5 7 9 11 edo 12", "numinlets": 2, "numoutlets": 1, "patching_rect": [60, 272, 360, 22]}},
      {"box": {"id": "obj-11", "maxclass": "message", "text": "/query/tuning/keys", "numinlets": 2, "numoutlets": 1, "patching_rect": [60, 299, 136, 22]}},
      {"box": {"id": "obj-12", "maxclass": "comment", "text": "Ask for a nested result as rows", "numinlets": 1, "numoutlets": 0, "patching_rect": [60, 336, 300, 22]}},
      {"box": {"id": "obj-13", "maxclass": "message", "text": "/query/scale/modes 0 2 4 7 9 edo 12 rows 1", "numinlets": 2, "numoutlets": 1, "patching_rect": [60, 360, 304, 22]}},
      {"box": {"id": "obj-14", "maxclass": "newobj", "text": "livescales 7401 57130", "numinlets": 1, "numoutlets": 3, "patching_rect": [20, 407, 157, 22]}},
      {"box": {"id": "obj-15", "maxclass": "newobj", "text": "prepend set", "numinlets": 1, "numoutlets": 1, "patching_rect": [20, 457, 87, 22]}},
      {"box": {"id": "obj-16", "maxclass": "message", "text": "", "numinlets": 2, "numoutlets": 1, "patching_rect": [20, 502, 600, 22]}},
      {"box": {"id": "obj-17", "maxclass": "newobj", "text": "coll", "numinlets": 1, "numoutlets": 4, "patching_rect": [130, 457, 40, 22]}},
      {"box": {"id": "obj-18", "maxclass": "comment", "text": "Double-click to see the rows.", "numinlets": 1, "numoutlets": 0, "patching_rect": [175, 457, 180, 22]}},
      {"box": {"id": "obj-19", "maxclass": "newobj", "text": "print error", "numinlets": 1, "numoutlets": 0, "patching_rect": [380, 457, 87, 22]}},
      {"box": {"id": "obj-20", "maxclass": "comment", "text": "livescales-parameters.maxpat lists every note parameter. livescales-prefix.maxhelp shows parts and songs.", "numinlets": 1, "numoutlets": 0, "patching_rect": [20, 545, 640, 22]}}
    ],
    "lines": [
      {"patchline": {"source": ["obj-3", 0], "destination": ["obj-14", 0]}},
      {"patchline": {"source": ["obj-4", 0], "destination": ["obj-14", 0]}},
      {"patchline": {"source": ["obj-5", 0], "destination": ["obj-14", 0]}},
      {"patchline": {"source": ["obj-7", 0], "destination": ["obj-14", 0]}},
      {"patchline": {"source": ["obj-8", 0], "destination": ["obj-14", 0]}},
      {"patchline": {"source": ["obj-10", 0], "destination": ["obj-14", 0]}},
      {"patchline": {"source": ["obj-11", 0], "destination": ["obj-14", 0]}},
      {"patchline": {"source": ["obj-13", 0], "destination": ["obj-14", 0]}},
      {"patchline": {"source": ["obj-14", 0], "destination": ["obj-15", 0]}},
      {"patchline": {"source": ["obj-15", 0], "destination": ["obj-16", 0]}},
      {"patchline": {"source": ["obj-14", 1], "destination": ["obj-17", 0]}},
      {"patchline": {"source": ["obj-14", 2], "destination": ["obj-19", 0]}}
    ]
  }
}
