using System.CommandLine;
using LiveScales.Worker.Manual;
using LiveScales.Worker.Manual.Kits;

namespace LiveScales.Host.Cli;

/// <summary>
/// This command is for those who work on LiveScales. It writes the generated files again after a declaration has
/// changed.
/// </summary>
internal static class ReferenceCommand
{
    public static Command Create()
    {
        var pages = new Argument<string>("FOLDER") { Description = "Where to write the reference pages." };
        var patches = new Option<string>("--patches")
        {
            Description = "Also write the script declarations and the client kits' generated files into this folder.",
        };
        var command = new Command("reference") { pages, patches };
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            WriteFiles(parsed.GetRequiredValue(pages), ReferencePages.All());
            if (parsed.GetValue(patches) is { } folder)
                WriteFiles(folder, GeneratedPatchFiles.All());
        });
        return command;
    }

    private static void WriteFiles(string folder, Dictionary<string, string> textsByPath)
    {
        var root = Directory.CreateDirectory(folder).FullName;
        foreach (var (relativePath, text) in textsByPath)
        {
            var path = Path.Combine(root, relativePath);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, text);
        }
    }
}
