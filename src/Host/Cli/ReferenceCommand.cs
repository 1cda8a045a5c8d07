using System.CommandLine;
using LiveScales.Worker.Manual;

namespace LiveScales.Host.Cli;

/// <summary>
/// For those who work on LiveScales: writes the reference pages again after a declaration has changed.
/// </summary>
internal static class ReferenceCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("FOLDER");
        var command = new Command("reference") { folder };
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            var pages = Directory.CreateDirectory(parsed.GetRequiredValue(folder));
            foreach (var (name, text) in ReferencePages.All())
                File.WriteAllText(Path.Combine(pages.FullName, name), text);
        });
        return command;
    }
}
