using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Osc;

namespace LiveScales.Host.Control;

/// <summary>Whether an address sets something that lasts, and so belongs in the journal.</summary>
internal enum Lasting
{
    No,

    /// <summary>The latest message stands for all before it.</summary>
    Latest,

    /// <summary>So does it here, where an argument that is left out does not keep the value that it had.</summary>
    Whole,

    /// <summary>So does the latest for each value of its first argument.</summary>
    LatestOfEachName,

    /// <summary>Something else keeps it: the controller map, or the shelf of buffers.</summary>
    Elsewhere,
}

/// <summary>
/// The settings as the messages that would make them again: what a page shows, what a saved state holds, and what a
/// new engine is told. An address joins by declaring itself <see cref="Lasting"/>.
/// </summary>
internal sealed class SettingsJournal
{
    private readonly List<Entry> entries = [];
    private readonly OscWriter scratch = new(4096);
    private readonly NoteSettings defaults = NoteParameters.NewDefaults();

    public long Version { get; private set; }

    public NoteSettings Defaults => defaults;

    public void SetDefaults(NoteSettings changes) => Version += defaults.Merge(changes) ? 1 : 0;

    /// <summary>For a change to the controller map.</summary>
    public void Touch() => Version++;

    /// <summary>Keeps a message under a name; an empty one forgets it.</summary>
    public void Keep(ControlAddress address, ReadOnlySpan<char> name, ReadOnlySpan<byte> message)
    {
        Find(address, name).Message = message;
        Version++;
    }

    /// <summary>Allocates only the first time that a setting is made, or when its message has grown.</summary>
    public void Record(ControlAddress address, Request request)
    {
        Version++;
        if (address.Lasting == Lasting.Elsewhere)
            return;
        var entry = Find(address, address.Lasting == Lasting.LatestOfEachName ? request.Text(0) : "");
        var values = request.Message.Arguments;
        var earlier = entry.Length == 0 || address.Lasting == Lasting.Whole
            ? default
            : OscMessage.From(entry.Message).Arguments;
        scratch.Begin(address.Address);
        for (var index = 0; ; index++)
        {
            // An optional number that is left out, and has no default, keeps the value that it had.
            var value = values.Next();
            var before = earlier.Next();
            var isKept = !value.Exists && index < address.Arguments.Length
                && address.Arguments[index] is { IsNumeric: true, Default: double.NaN };
            if (!value.Exists && !(isKept && before.Exists))
                break;
            scratch.Copy(value.Exists ? value : before);
        }
        entry.Message = scratch.Finish();
    }

    /// <summary>
    /// Adds each message to <paramref name="writer"/> as a blob. Names are defined before they are used.
    /// </summary>
    public OscWriter WriteTo(OscWriter writer, Session session)
    {
        foreach (var entry in entries)
        {
            if (entry.Length > 0)
                writer.Blob(entry.Message);
        }
        for (var controller = 0; controller <= ControllerMap.Highest; controller++)
        {
            if (session.Midi.Controllers[controller] is { } mapping)
                writer.Blob(scratch.Begin("/midi/map").Int(controller).Text(mapping.Target)
                    .Exact(mapping.Low).Exact(mapping.High).Exact(mapping.Curve).Finish());
        }
        scratch.Begin("/set");
        foreach (var info in NoteParameters.All)
        {
            if (info == CommonParameters.Id || !defaults.Has(info))
                continue;
            var value = defaults[info];
            var names = session.Names.ChoicesFor(info);
            if (!names.IsEmpty && double.IsInteger(value))
                scratch.Text(info.Name).Text(names[(int)value]);
            else
                scratch.Text(info.Name).Exact(value);
        }
        return writer.Blob(scratch.Finish());
    }

    private Entry Find(ControlAddress address, ReadOnlySpan<char> name)
    {
        foreach (var entry in entries)
        {
            if (ReferenceEquals(entry.Address, address) && name.Equals(entry.Name, StringComparison.OrdinalIgnoreCase))
                return entry;
        }
        entries.Add(new Entry(address, name.ToString()));
        return entries[^1];
    }

    private sealed class Entry(ControlAddress address, string name)
    {
        private byte[] bytes = new byte[128];

        public ControlAddress Address => address;

        public string Name => name;

        public int Length { get; private set; }

        public ReadOnlySpan<byte> Message
        {
            get => bytes.AsSpan(0, Length);
            set
            {
                if (bytes.Length < value.Length)
                    bytes = new byte[2 * value.Length];
                value.CopyTo(bytes);
                Length = value.Length;
            }
        }
    }
}
