using System.Globalization;
using System.Text;
using LiveScales.Live.Playback;
using LiveScales.Live.Scheduling;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;

namespace LiveScales.Live.Workers;

/// <summary>Knows the ids of the notes that scripts hold, so that they can be released if the worker dies.</summary>
internal sealed class ScriptNoteIds(MessageSchedule schedule, EngineLink engine, IClock clock)
{
    private const int MostHeldNotes = 4096;

    private readonly OscWriter writer = new();
    private readonly Dictionary<int, double> onsetSecondsById = new(MostHeldNotes);

    /// <summary>Whether a script has set the default length to 0, which holds every note that has an id.</summary>
    private bool isHeldByDefault;

    /// <summary>Takes note of a message from the worker. A typed line can release a note, but its own stay.</summary>
    public void Observe(OscMessage message, in Origin origin)
    {
        if (message.Path.SequenceEqual("note/release"u8))
            onsetSecondsById.Remove((int)(NumberOf(message.Arguments.Next()) ?? 0));
        else if (message.Path.SequenceEqual("set"u8) && Setting(message, "dur"u8) is { } seconds)
            isHeldByDefault = seconds == 0;
        else if (message.Path.SequenceEqual("note/play"u8) && origin.Sender.Port == Routes.ScriptPort)
            RememberIfHeld(message, origin);
    }

    /// <summary>Releases every note. No release overtakes its note.</summary>
    public void ReleaseAll()
    {
        foreach (var (id, onsetSeconds) in onsetSecondsById)
        {
            var due = new Origin(default, Math.Max(onsetSeconds, clock.Now), engine.NextArrival());
            var release = writer.Begin(NoteAddresses.Release.Address).Int(id).Finish();
            schedule.TryAdd(release, due, due.Seconds, mayUseReserve: true);
        }
        Clear();
    }

    public void Clear() => onsetSecondsById.Clear();

    private static double? NumberOf(OscValue value)
    {
        if (value.IsNumber)
            return value.Number;
        return double.TryParse(value.Bytes, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    private static double? Setting(OscMessage message, ReadOnlySpan<byte> name)
    {
        double? number = null;
        var values = message.Arguments;
        while (values.Next() is { Exists: true } value)
        {
            if (value.IsText && Ascii.EqualsIgnoreCase(value.Bytes, name))
                number = NumberOf(values.Next());
        }
        return number;
    }

    private void RememberIfHeld(OscMessage message, in Origin origin)
    {
        var isHeld = Setting(message, "dur"u8) is { } seconds ? seconds == 0 : isHeldByDefault;
        if (!isHeld || onsetSecondsById.Count == MostHeldNotes)
            return;
        var id = (int)(Setting(message, "id"u8) ?? 0);
        var onsetSeconds = origin.IsImmediate ? clock.Now : origin.Seconds;
        if (id > 0)
            onsetSecondsById[id] = Math.Max(onsetSeconds, onsetSecondsById.GetValueOrDefault(id));
    }
}
