{
  "patcher": {
    "fileversion": 1,
    "appversion": {"major": 8, "minor": 0, "revision": 0, "architecture": "x64", "modernui": 1},
    "classnamespace": "box",
    "rect": [60, 80, 540, 220],
    "boxes": [
      {"box": {"id": "obj-1", "maxclass": "comment", "text": "livescales-prefix NAME puts /part/NAME before the address of each message.", "numinlets": 1, "numoutlets": 0, "patching_rect": [20, 10, 480, 22]}},
      {"box": {"id": "obj-2", "maxclass": "inlet", "comment": "A message for the part", "numinlets": 0, "numoutlets": 1, "patching_rect": [20, 45, 30, 30]}},
      {"box": {"id": "obj-3", "maxclass": "inlet", "comment": "The name of another part", "numinlets": 0, "numoutlets": 1, "patching_rect": [190, 45, 30, 30]}},
      {"box": {"id": "obj-4", "maxclass": "newobj", "text": "js livescales-prefix.js #1", "numinlets": 2, "numoutlets": 1, "patching_rect": [20, 100, 192, 22]}},
      {"box": {"id": "obj-5", "maxclass": "outlet", "comment": "The message, for livescales", "numinlets": 1, "numoutlets": 0, "patching_rect": [20, 150, 30, 30]}}
    ],
    "lines": [
      {"patchline": {"source": ["obj-2", 0], "destination": ["obj-4", 0]}},
      {"patchline": {"source": ["obj-3", 0], "destination": ["obj-4", 1]}},
      {"patchline": {"source": ["obj-4", 0], "destination": ["obj-5", 0]}}
    ]
  }
}
