using System.Text;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Text;
using LiveScales.Theory.Tunings.Files;

namespace LiveScales.Theory.Tunings;

internal enum TuningFormat { Scl, Kbm, Tun, Syx, Coll, Pd }

internal sealed record TuningContents(string Description, double[] Cents);

/// <summary>Tuning files in and out.</summary>
internal static class FileFunctions
{
    private const string Formats = "scl, kbm, tun, syx (MIDI Tuning Standard), coll (Max) or pd (Pd's text)";

    [Function("tuning/read", "A tuning file's description, and its degrees 1 to n in cents.", Example = "meantone.scl")]
    public static TuningContents Read(CallContext context, [Parameter("The tuning file.", IsPath = true)] string path)
    {
        var document = TuningDocument.Read(path, context.Warn);
        return new TuningContents(document.Description, document.Cents);
    }

    [Function("tuning/keys", "The 128 keys in Hz, null where a key is unmapped.", Example = "meantone.scl white.kbm")]
    public static double?[] Keys(
        CallContext context,
        [Parameter("A tuning file of any format; by default the live tuning.", IsPath = true)] string? scl = null,
        [Parameter("A keyboard map.", IsPath = true)] string? kbm = null) =>
        new TuningSource(file: scl, kbm: kbm).Resolve(context).Keys();

    [Function("tuning/export", "Writes a tuning to a file, and gives the file's path.",
        Example = "just.tun tuning just")]
    public static string Export(
        CallContext context,
        [Parameter("The file to write.", IsPath = true)] string path,
        TuningSource source,
        [Parameter(Formats + "; by default as the file name ends.")] TuningFormat? format = null,
        [Parameter("Replace the file if it exists.")] bool overwrite = false)
    {
        UserFile.Write(path, Bytes(source.Resolve(context), format ?? FormatOf(path)), overwrite);
        return path;
    }

    [Function("tuning/export_text", "What tuning/export would write, as text; SysEx comes as hexadecimal digits.",
        Example = "scl tuning just")]
    public static string ExportText(
        CallContext context, TuningSource source, [Parameter(Formats + ".")] TuningFormat format = TuningFormat.Scl)
    {
        var bytes = Bytes(source.Resolve(context), format);
        return format == TuningFormat.Syx ? Convert.ToHexString(bytes) : Encoding.UTF8.GetString(bytes);
    }

    private static byte[] Bytes(LoadedTuning loaded, TuningFormat format)
    {
        // A name must not be able to start a comment, close a quotation or begin another line.
        var title = string.Concat(
            loaded.Tuning.Name.Select(c => char.IsControl(c) || c is '!' or '"' or '\\' ? ' ' : c));
        var description = string.Concat(loaded.Tuning.Description.Select(c => char.IsControl(c) ? ' ' : c))
            .TrimStart(' ', '!');
        return format == TuningFormat.Syx ? SysExFile.Write(title, loaded.Keys()) : Encoding.UTF8.GetBytes(format switch
        {
            TuningFormat.Scl => ScalaFile.Write(loaded.Tuning, title, description),
            TuningFormat.Kbm => KeyboardMapWriter.Write(loaded, title),
            TuningFormat.Tun => TunFile.Write(title, description.Replace('"', '\''), loaded.Keys()),
            _ => KeyTableFile.Write(loaded.Keys(), format == TuningFormat.Coll ? ", " : " "),
        });
    }

    private static TuningFormat FormatOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".scl" => TuningFormat.Scl,
        ".kbm" => TuningFormat.Kbm,
        ".tun" => TuningFormat.Tun,
        ".syx" => TuningFormat.Syx,
        ".coll" => TuningFormat.Coll,
        // Not .pd, which is a patch.
        ".txt" => TuningFormat.Pd,
        _ => throw new InputException(
            "path: must end in .scl, .kbm, .tun, .syx, .coll or .txt, unless format is given"),
    };
}
