using LiveScales.Osc;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Text;

namespace LiveScales.Host.Rendering;

/// <summary>Reads cue files: one OSC message a line, as SECONDS ADDRESS ARG..., with # comments.</summary>
internal static class CueFile
{
    public const int MaxBytes = 64 << 20;

    public static CueList Read(string path) => Parse(Path.GetFileName(path), TextFile.Read(path, MaxBytes));

    public static CueList Parse(string name, string text)
    {
        var cues = new List<Cue>();
        var writer = new OscWriter();
        foreach (var line in SourceLine.Split(name, text))
        {
            try
            {
                if (Word.Split(line.Text) is [var time, .. var message])
                    cues.Add(new Cue(Seconds(time), Encode(message, writer), line.Number));
            }
            catch (InputException error)
            {
                throw line.Error(error.Message);
            }
        }
        return new CueList(name, cues);
    }

    /// <summary>An address and its arguments as typed. A word that reads as a number is one; 3/2 stays text.</summary>
    public static byte[] Encode(IReadOnlyList<object?> words, OscWriter writer)
    {
        if (words.Count == 0 || DataType.Text(words[0]) is not [var first, ..] address
            || !(first == '/' || char.IsLetter(first)) || address.Contains('\0'))
            throw new InputException(
                "expected an address such as /note/play" + (words.Count > 0 ? $", not {DataType.Show(words[0])}" : ""));
        writer.Begin(address);
        foreach (var word in words.Skip(1))
        {
            _ = word switch
            {
                Word { Text: "true" or "false" } flag => writer.Tag(flag.Text == "true" ? 'T' : 'F'),
                Word bare when NumberText.TryParseDecimal(bare.Text, out var number) => writer.Exact(number),
                _ => writer.Text(DataType.Text(word)),
            };
        }
        return writer.Finish().ToArray();
    }

    private static double Seconds(object? word) => DataType.Text(word) switch
    {
        var text when NumberText.TryParse(text, out var seconds)
            && seconds is >= 0 and <= OfflineRenderer.LongestSeconds => seconds,
        { } text when text.Contains(',') => throw new InputException(
            $"write the time {DataType.Show(word)} with a point, and put only spaces between the words"),
        _ => throw new InputException(
            $"a line begins with its time in seconds, from 0 to {OfflineRenderer.LongestSeconds}, "
            + $"not {DataType.Show(word)}"),
    };
}
