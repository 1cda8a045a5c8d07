using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Manual.Kits;

/// <summary>Writes a Max patch that lists the note parameters as comments.</summary>
internal static class MaxParameterList
{
    private const int Left = 20;
    private const int FirstRowTop = 10;
    private const int RowWidth = 900;
    private const int RowHeight = 36;

    public static string Write(NoteParameterDescription[] parameters, string notice)
    {
        var rows = parameters.Select(parameter => $"{parameter.Name}: {NoteParameterText.Line(parameter)}");
        var boxes = rows.Prepend(notice).Select(Comment);
        return $$"""
            {
              "patcher": {
                "fileversion": 1,
                "appversion": {"major": 8, "minor": 0, "revision": 0, "architecture": "x64", "modernui": 1},
                "classnamespace": "box",
                "rect": [60, 80, 960, 640],
                "boxes": [
                  {{string.Join(",\n      ", boxes)}}
                ],
                "lines": []
              }
            }

            """;
    }

    private static string Comment(string text, int row)
    {
        var box = new Dictionary<string, object>
        {
            ["id"] = $"obj-{row + 1}",
            ["maxclass"] = "comment",
            ["text"] = text,
            ["numinlets"] = 1,
            ["numoutlets"] = 0,
            ["patching_rect"] = new[] { Left, FirstRowTop + row * RowHeight, RowWidth, RowHeight },
        };
        return Json.Write(new { box });
    }
}
