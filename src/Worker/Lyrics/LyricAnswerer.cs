using LiveScales.Engine.Lyrics;
using LiveScales.Protocol.Lyrics;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Threading;
using LiveScales.Theory;
using LiveScales.Theory.Lyrics;
using LiveScales.Theory.Phonetics;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Lyrics;

/// <summary>
/// The answerer pronounces the host's texts. It has a thread of its own, since a note may be waiting for it.
/// </summary>
internal sealed class LyricAnswerer(HostConnection host, bool isInline)
{
    /// <summary>This line takes most ways through the pronouncer, so no first word waits for the compiler.</summary>
    private const string WarmUpLine = "Hal-le-lu-jah _ ev-'ry bril-lig 2 /l AA/ /la/";

    private readonly SerialQueue queue = new("lyrics", isInline);

    /// <summary>Pronounces a text in every language.</summary>
    public static LyricAnswer Pronounce(string text, bool isLine)
    {
        var answer = new LyricAnswer { Key = LyricText.KeyOf(text, isLine), IsLine = isLine };
        var pronouncer = Pronouncer.Shipped;
        var faults = new List<string>();
        foreach (var language in Enum.GetValues<Language>())
        {
            var lyric = isLine ? pronouncer.PronounceLine(text, language) : pronouncer.PronounceNote(text, language);
            answer.Syllables.Resize(Math.Min(lyric.Notes.Count, LyricLine.MostSyllables));
            for (var index = 0; index < answer.Syllables.Count; index++)
                answer.Syllables[index][language] = new Pronunciation([.. lyric.Notes[index]]);

            faults.AddRange(lyric.Faults);
            if (lyric.Notes.Count > LyricLine.MostSyllables)
                faults.Add($"only the first {LyricLine.MostSyllables} syllables of the line are sung");
        }

        answer.Warning.Set(string.Join("; ", faults.Distinct()));
        return answer;
    }

    /// <summary>Reads the dictionary in the background, and then tells the host that words are answered.</summary>
    public void WarmUp() => queue.Add(() =>
    {
        Pronounce(WarmUpLine, isLine: true);
        Pronounce(WarmUpLine, isLine: false);
        host.Send(PipeMessageKind.LyricAnswer, Origin.Server);
    });

    public void Answer(LyricQuestion question) =>
        queue.Add(() => host.Send(PipeMessageKind.LyricAnswer, Origin.Server, AnswerTo(question)));

    /// <summary>A fault must not end the worker, since the host would ask each new one the same.</summary>
    private static LyricAnswer AnswerTo(LyricQuestion question)
    {
        var text = question.Text.Text.ToString();
        try
        {
            return Pronounce(text, question.IsLine);
        }
        catch (Exception fault)
        {
            var answer = new LyricAnswer { Key = LyricText.KeyOf(text, question.IsLine), IsLine = question.IsLine };
            answer.Warning.Set($"cannot pronounce '{Spelling.Shorten(text)}': {Failure.Describe(fault)}");
            return answer;
        }
    }
}
