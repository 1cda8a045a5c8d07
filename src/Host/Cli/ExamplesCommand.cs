using System.CommandLine;
using LiveScales.Theory;

namespace LiveScales.Host.Cli;

/// <summary>The pieces and client kits that are installed with the program.</summary>
internal static class ExamplesCommand
{
    private static string Shelf => Path.Combine(AppContext.BaseDirectory, "patches");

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
        foreach (var piece in Directory.GetFiles(Shelf, "*.js").Order(StringComparer.Ordinal))
            Terminal.Say($"  {Path.GetFileName(piece),-19}{FirstSentenceOf(piece)}");
        Terminal.Say("\nClient kits");
        foreach (var kit in Directory.GetFileSystemEntries(Path.Combine(Shelf, "clients"))
            .Order(StringComparer.Ordinal))
            Terminal.Say($"  clients/{Path.GetFileName(kit)}");
        Terminal.Say("\nNext: `livescales examples pieces`, then `livescales serve pieces/welcome.js`.");
    }

    private static string FirstSentenceOf(string piece) => string.Join(' ', File.ReadLines(piece)
        .TakeWhile(line => line.StartsWith("// ", StringComparison.Ordinal)).Select(line => line[3..]))
        .Split(". ")[0].TrimEnd('.') + ".";

    private static void CopyTo(string folder)
    {
        if (folder == "" || File.Exists(folder))
            throw new InputException($"'{folder}' is not a folder");
        var files = Directory.GetFiles(Shelf, "*", SearchOption.AllDirectories);
        var copied = 0;
        foreach (var file in files)
        {
            var copy = Path.Combine(folder, Path.GetRelativePath(Shelf, file));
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
