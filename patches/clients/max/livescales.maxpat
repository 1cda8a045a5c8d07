{
  "patcher": {
    "fileversion": 1,
    "appversion": {"major": 8, "minor": 0, "revision": 0, "architecture": "x64", "modernui": 1},
    "classnamespace": "box",
    "rect": [60, 80, 680, 430],
    "boxes": [
      {"box": {"id": "obj-1", "maxclass": "comment", "text": "Every message is preceded by the reply port, so a restarted server needs no action here.", "numinlets": 1, "numoutlets": 0, "patching_rect": [20, 10, 620, 22]}},
      {"box": {"id": "obj-2", "maxclass": "inlet", "comment": "A message to the server", "numinlets": 0, "numoutlets": 1, "patching_rect": [20, 45, 30, 30]}},
      {"box": {"id": "obj-3", "maxclass": "newobj", "text": "t l b", "numinlets": 1, "numoutlets": 2, "patching_rect": [20, 95, 45, 22]}},
      {"box": {"id": "obj-4", "maxclass": "newobj", "text": "int 7401", "numinlets": 2, "numoutlets": 1, "patching_rect": [80, 175, 66, 22]}},
      {"box": {"id": "obj-5", "maxclass": "newobj", "text": "prepend /client/port", "numinlets": 1, "numoutlets": 1, "patching_rect": [80, 210, 150, 22]}},
      {"box": {"id": "obj-6", "maxclass": "newobj", "text": "udpsend 127.0.0.1 57130", "numinlets": 1, "numoutlets": 0, "patching_rect": [20, 270, 171, 22]}},
      {"box": {"id": "obj-7", "maxclass": "newobj", "text": "patcherargs", "numinlets": 1, "numoutlets": 2, "patching_rect": [260, 50, 87, 22]}},
      {"box": {"id": "obj-8", "maxclass": "newobj", "text": "unpack i i s", "numinlets": 1, "numoutlets": 3, "patching_rect": [260, 95, 94, 22]}},
      {"box": {"id": "obj-9", "maxclass": "newobj", "text": "prepend port", "numinlets": 1, "numoutlets": 1, "patching_rect": [260, 210, 94, 22]}},
      {"box": {"id": "obj-10", "maxclass": "newobj", "text": "prepend host", "numinlets": 1, "numoutlets": 1, "patching_rect": [370, 210, 94, 22]}},
      {"box": {"id": "obj-11", "maxclass": "newobj", "text": "prepend port", "numinlets": 1, "numoutlets": 1, "patching_rect": [490, 210, 94, 22]}},
      {"box": {"id": "obj-12", "maxclass": "newobj", "text": "udpreceive 7401", "numinlets": 1, "numoutlets": 1, "patching_rect": [490, 270, 115, 22]}},
      {"box": {"id": "obj-13", "maxclass": "newobj", "text": "js livescales.js", "numinlets": 1, "numoutlets": 3, "patching_rect": [490, 310, 122, 22]}},
      {"box": {"id": "obj-14", "maxclass": "outlet", "comment": "Each answer, with its parts joined", "numinlets": 1, "numoutlets": 0, "patching_rect": [490, 360, 30, 30]}},
      {"box": {"id": "obj-15", "maxclass": "outlet", "comment": "Rows, for a coll", "numinlets": 1, "numoutlets": 0, "patching_rect": [540, 360, 30, 30]}},
      {"box": {"id": "obj-16", "maxclass": "outlet", "comment": "Errors", "numinlets": 1, "numoutlets": 0, "patching_rect": [590, 360, 30, 30]}}
    ],
    "lines": [
      {"patchline": {"source": ["obj-13", 0], "destination": ["obj-14", 0]}},
      {"patchline": {"source": ["obj-13", 1], "destination": ["obj-15", 0]}},
      {"patchline": {"source": ["obj-13", 2], "destination": ["obj-16", 0]}},
      {"patchline": {"source": ["obj-2", 0], "destination": ["obj-3", 0]}},
      {"patchline": {"source": ["obj-3", 1], "destination": ["obj-4", 0]}},
      {"patchline": {"source": ["obj-4", 0], "destination": ["obj-5", 0]}},
      {"patchline": {"source": ["obj-5", 0], "destination": ["obj-6", 0]}},
      {"patchline": {"source": ["obj-3", 0], "destination": ["obj-6", 0]}},
      {"patchline": {"source": ["obj-7", 0], "destination": ["obj-8", 0]}},
      {"patchline": {"source": ["obj-8", 0], "destination": ["obj-4", 1]}},
      {"patchline": {"source": ["obj-8", 0], "destination": ["obj-11", 0]}},
      {"patchline": {"source": ["obj-8", 1], "destination": ["obj-9", 0]}},
      {"patchline": {"source": ["obj-8", 2], "destination": ["obj-10", 0]}},
      {"patchline": {"source": ["obj-9", 0], "destination": ["obj-6", 0]}},
      {"patchline": {"source": ["obj-10", 0], "destination": ["obj-6", 0]}},
      {"patchline": {"source": ["obj-11", 0], "destination": ["obj-12", 0]}},
      {"patchline": {"source": ["obj-12", 0], "destination": ["obj-13", 0]}}
    ]
  }
}
