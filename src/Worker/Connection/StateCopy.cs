using System.Runtime.InteropServices;
using LiveScales.Engine.Parts;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Tunings;

namespace LiveScales.Worker.Connection;

/// <summary>
/// The host's state at one moment. Nothing may change it. It is unpacked only when it is first looked at, since a knob
/// sends many that nobody reads.
/// </summary>
internal sealed class StateCopy
{
    private readonly Func<InstrumentState> unpack;
    private readonly Lazy<InstrumentState> state;
    private readonly Lazy<LiveState?[]> live;

    /// <summary>Makes the state that a server starts with.</summary>
    public StateCopy() : this(default, [], () => new InstrumentState())
    {
    }

    /// <summary>Keeps the payload of a <see cref="StateUpdate"/>, with the songs that were sent before it.</summary>
    public StateCopy(byte[] update, Song[] songs) : this(
        MemoryMarshal.Read<StateHeader>(update), songs, () => Unpack(update, songs))
    {
    }

    /// <summary>Views a state that the caller has made. The view lapses when that state is changed.</summary>
    public StateCopy(InstrumentState own) : this(default, own.Songs.All.ToArray(), () => own)
    {
    }

    private StateCopy(StateHeader header, Song[] songs, Func<InstrumentState> unpack)
    {
        Header = header;
        Songs = songs;
        this.unpack = unpack;
        state = new(unpack);
        // Every waiting job holds its copy, and an unpacked state is large, so this does not keep the one it reads.
        live = new(() => LiveStatesOf(state.IsValueCreated ? State : unpack()));
    }

    public StateHeader Header { get; }

    /// <summary>The songs, which can be read without unpacking. Copies share the array until a song changes.</summary>
    public Song[] Songs { get; }

    public InstrumentState State => state.Value;

    /// <summary>The tuning and scale of <c>main</c>, in the form that functions and scripts take.</summary>
    public LiveState Live => LiveOf(PartSlots.Main);

    /// <summary>
    /// Gives the tuning and scale of the part in a slot. No slot, or an empty one, gives <c>main</c>'s.
    /// </summary>
    public LiveState LiveOf(int? slot) => live.Value[slot ?? PartSlots.Main] ?? Live;

    /// <summary>Gives the part in a slot. No slot, or an empty one, gives <c>main</c>.</summary>
    public PartState PartOf(int? slot) => State.Parts[slot ?? PartSlots.Main] ?? State.Main;

    /// <summary>Gives a state of the caller's own, which it may change.</summary>
    public InstrumentState Unpack() => unpack();

    /// <summary>Copies a state that the caller has made, so that neither can change the other.</summary>
    public static StateCopy Of(InstrumentState state, StateHeader header, Song[] songs) =>
        new(FieldSerializer.Write(new StateUpdate(state) { Header = header }).ToArray(), songs);

    public static LiveState LiveStateOf(TuningState tuning) => new(
        tuning.Current.Name.ToString(),
        [.. Enumerable.Range(1, tuning.Current.Size).Select(tuning.StepCents)],
        tuning.SoundingScale.Steps.ToArray(),
        tuning.SoundingScale.Cents.ToArray(),
        tuning.RootKey,
        tuning.RootHz,
        Pitch.Keys(key => Pitch.OrUnmapped(tuning.KeyHz(key))))
    {
        Description = tuning.Current.Description.ToString(),
    };

    private static InstrumentState Unpack(byte[] update, Song[] songs)
    {
        var state = FieldSerializer.Read(update, new StateUpdate(new InstrumentState())).State;
        state.Songs.AddAll(songs);
        return state;
    }

    private static LiveState?[] LiveStatesOf(InstrumentState state)
    {
        var bySlot = new LiveState?[PartSlots.Count];
        foreach (var part in state.Parts)
            bySlot[part.Slot] = part.Tuner.OwnAspects == TuningAspects.None ? null : LiveStateOf(part.Tuning);

        return bySlot;
    }
}
