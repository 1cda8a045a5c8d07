using LiveScales.Live.Lyrics;
using LiveScales.Live.Playback;
using LiveScales.Protocol.Lyrics;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Workers;

/// <summary>Asks the worker to pronounce the texts that the cache lacks, and keeps its answers there.</summary>
internal sealed class LyricLookup(WorkerLink worker, PartTable parts, EngineLink engine)
{
    /// <summary>A flood of new words must not leave the worker with more than a few seconds of work.</summary>
    private const int MostOpenQuestions = 512;

    private readonly LyricCache cache = engine.Lyrics;
    private readonly LyricQuestion question = new();
    private int workerNumber = 1;
    private int openQuestions;

    /// <summary>This is false from when the worker dies or is given up on, until an answer comes.</summary>
    public bool IsWorkerAnswering { get; set; } = true;

    /// <summary>This is false for the first moments of a server, while its worker reads the dictionary.</summary>
    public bool HasEverAnswered { get; private set; }

    /// <summary>Gives a text's entry, having asked about it if it has no answer and has not been asked.</summary>
    public CachedLyric Ask(ReadOnlySpan<char> text, bool isLine)
    {
        var entry = cache.FindOrAdd(LyricText.KeyOf(text, isLine), isLine);
        if (entry.IsAnswered || entry.AskedWorker == workerNumber || openQuestions == MostOpenQuestions)
            return entry;

        question.Text.Set(text);
        question.IsLine = isLine;
        if (worker.Send(PipeMessageKind.LyricQuestion, question))
        {
            entry.AskedWorker = workerNumber;
            openQuestions++;
        }
        return entry;
    }

    /// <summary>Says whether the answer for a text is on its way.</summary>
    public bool IsAwaited(long key) =>
        IsWorkerAnswering && cache.Find(key) is { IsAnswered: false } entry && entry.AskedWorker == workerNumber;

    /// <summary>Takes a <see cref="LyricAnswer"/>, or nothing from a worker that only says that it is ready.</summary>
    public void Receive(ReadOnlySpan<byte> payload)
    {
        IsWorkerAnswering = true;
        HasEverAnswered = true;
        if (payload.IsEmpty)
            return;

        // An answer begins with these two fields, which say what entry the rest is read into.
        var fields = FieldSerializer.ForReading(payload);
        var entry = cache.FindOrAdd(key: fields.ReadValue<long>(), isLine: fields.ReadValue<bool>());
        FieldSerializer.Read(payload, entry.Answer);
        entry.IsAnswered = true;
        openQuestions--;
    }

    /// <summary>Gives their sounds to the lyrics that parts were given while the worker could not answer.</summary>
    public void Tick()
    {
        foreach (var part in parts)
        {
            if (part.Lyrics.IsPronounced || Ask(part.Lyrics.Text, part.Lyrics.IsLine) is not { IsAnswered: true } entry)
                continue;
            part.EditLyrics().SetSyllables(entry.Answer.Syllables);
            engine.SendStateChanges(frame: 0);
        }
    }

    public void ForgetWorker()
    {
        workerNumber++;
        openQuestions = 0;
        IsWorkerAnswering = false;
    }
}
