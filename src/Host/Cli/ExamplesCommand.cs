using System.CommandLine;
using LiveScales.Theory;

namespace LiveScales.Host.Cli;

/// <summary>Lists or copies the pieces and client kits that are installed with the program.</summary>
internal static class ExamplesCommand
{
    private static string InstalledFolder => Path.Combine(AppContext.BaseDirectory, "patches");

    public static Command Create()
    {
        var folder = new Argument<string?>("FOLDER")
        {
            Description = "Where to copy them all. A file that is already there is kept.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("examples", "List the pieces and client kits, or copy them out to play and change.")
        {
            folder,
        };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(folder) is { } destination)
                CopyTo(destination);
            else
                List();
        });
        return command;
    }

    private static void List()
    {
        Terminal.Say("Pieces");
        foreach (var piece in Directory.GetFiles(InstalledFolder, "*.js").Order(StringComparer.Ordinal))
            Terminal.Say($"  {Path.GetFileName(piece),-19}{FirstSentenceOf(piece)}");
        Terminal.Say("\nClient kits");
        var kits = Directory.GetFileSystemEntries(Path.Combine(InstalledFolder, "clients"));
        foreach (var kit in kits.Order(StringComparer.Ordinal))
            Terminal.Say($"  clients/{Path.GetFileName(kit)}");
        Terminal.Say("\nNext: `livescales examples pieces`, then `livescales serve pieces/welcome.js`.");
    }

    private static string FirstSentenceOf(string piece)
    {
        var commentLines = File.ReadLines(piece).TakeWhile(line => line.StartsWith("// ", StringComparison.Ordinal));
        var comment = string.Join(' ', commentLines.Select(line => line[3..]));
        return comment.Split(". ")[0].TrimEnd('.') + ".";
    }

    private static void CopyTo(string folder)
    {
        if (folder == "" || File.Exists(folder))
            throw new InputException($"'{folder}' is not a folder");
        var files = Directory.GetFiles(InstalledFolder, "*", SearchOption.AllDirectories);
        var copied = 0;
        foreach (var file in files)
        {
            var copy = Path.Combine(folder, Path.GetRelativePath(InstalledFolder, file));
            if (Path.Exists(copy))
                continue;
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.WriteAllBytes(copy, File.ReadAllBytes(file));
            copied++;
        }
        var kept = copied < files.Length ? $", and kept the {files.Length - copied} that were there" : "";
        Terminal.Say($"Copied {copied} files to {folder}{kept}.");
        Terminal.Say($"Next: livescales serve {Path.Combine(folder, "welcome.js")}");
    }
}
