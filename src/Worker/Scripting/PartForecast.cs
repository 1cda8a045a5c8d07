using LiveScales.Engine.Parts;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Theory;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Scripting;

/// <summary>
/// Knows which parts there will be when a script's message is due. Scripts run ahead of the host, so its state does not
/// yet show what they have added or loaded.
/// </summary>
/// <param name="mirror">Has the host's state.</param>
/// <param name="now">Tells the time by which messages are stamped.</param>
internal sealed class PartForecast(StateMirror mirror, Func<double> now)
{
    /// <summary>This long after it is due, an added part is in the worker's copy of the state.</summary>
    private const double AddingSeconds = 0.5;

    /// <summary>A load takes longer, since it may read files or wait for a bar.</summary>
    private const double LoadingSeconds = 10;

    /// <summary>Has true for each part that the running code has added, and false for each it has removed.</summary>
    private readonly Dictionary<string, bool> changedByCode = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Has every part that a script has asked for, with the time until which it is on its way.</summary>
    private readonly Dictionary<string, double> arrivalSeconds = new(StringComparer.OrdinalIgnoreCase);

    private double loadArrivalSeconds = double.NegativeInfinity;
    private bool isCodeRunning;
    private bool mayCodeNameAnyPart;

    private PartTable Parts => mirror.Current.State.Parts;

    /// <summary>Tells whether a message to an address may bring parts, vowels and envelopes of any name.</summary>
    public static bool LoadsParts(ControlAddress address) => address.ConcernsWholeState;

    /// <summary>Runs a patch or a typed line, whose messages are sent only if it succeeds.</summary>
    public T During<T>(Func<T> code)
    {
        isCodeRunning = true;
        try
        {
            var result = code();
            foreach (var name in changedByCode.Keys)
                arrivalSeconds.TryAdd(name, double.NegativeInfinity);
            return result;
        }
        finally
        {
            isCodeRunning = false;
            mayCodeNameAnyPart = false;
            changedByCode.Clear();
        }
    }

    /// <summary>Runs code that has played before, and must not fail for a part that has gone since.</summary>
    public void DuringRepeat(Action code) => During(() =>
    {
        mayCodeNameAnyPart = true;
        code();
        return true;
    });

    /// <summary>
    /// Checks a part's name or an OSC pattern. A pattern or handler may name a part that has been removed, since it
    /// must play on when the part comes back.
    /// </summary>
    /// <param name="name">What the message names.</param>
    /// <param name="mayBeRemoved">Whether any code may name a removed part here, as it may in a release.</param>
    /// <exception cref="InputException">There is no such part.</exception>
    public void Require(string name, bool mayBeRemoved = false)
    {
        var isLenient = mayBeRemoved || !isCodeRunning;
        if (isLenient && !Parts.Matching(name, mayBeRemoved: true).IsEmpty)
            return;
        if (mayCodeNameAnyPart || now() < loadArrivalSeconds)
            return;
        var expected = ExpectedNames();
        var known = isLenient ? expected.Concat(arrivalSeconds.Keys).Concat(changedByCode.Keys) : expected;
        if (known.Any(each => name.Equals(each, StringComparison.OrdinalIgnoreCase) || OscPattern.Matches(name, each)))
            return;
        throw new InputException($"{Spelling.Unknown("part", name, expected).Message}, and part(NAME) makes a new one");
    }

    /// <summary>Takes note that a script asks for a part.</summary>
    /// <exception cref="InputException">There is no room for it.</exception>
    public void Add(string name)
    {
        var expected = ExpectedNames();
        if (!mayCodeNameAnyPart && expected.Count >= PartSlots.Count && !expected.Contains(name))
            throw new InputException($"there are {PartSlots.Count} parts already; remove one first");
        if (isCodeRunning)
            changedByCode[name] = true;
        else
            arrivalSeconds.TryAdd(name, double.NegativeInfinity);
    }

    /// <summary>Takes note that a script asks for a part to be removed.</summary>
    /// <exception cref="InputException">There is no such part.</exception>
    public void Remove(string name)
    {
        Require(name);
        if (isCodeRunning)
            changedByCode[name] = false;
    }

    /// <summary>Takes note that a script asks for a load, which may bring any part.</summary>
    public void Load() => mayCodeNameAnyPart = isCodeRunning;

    /// <summary>Takes note of a message that is on its way to the host.</summary>
    public void ObserveSent(OscMessage message, double dueSeconds)
    {
        var address = AddressBook.Find(OscData.AddressOf(message));
        if (address == PartAddresses.Add)
            arrivalSeconds[NameIn(message)] = dueSeconds + AddingSeconds;
        else if (address == PartAddresses.Remove)
            arrivalSeconds[NameIn(message)] = double.NegativeInfinity;
        else if (address is not null && LoadsParts(address))
            loadArrivalSeconds = dueSeconds + LoadingSeconds;
    }

    /// <inheritdoc cref="Script.Interpreter.IServerInfo.GenerationOf"/>
    public long? GenerationOf(string name)
    {
        var parts = Parts;
        var isBeingAdded = arrivalSeconds.TryGetValue(name, out var seconds) && now() < seconds;
        if (parts.FindEvenIfRemoved(name) is not { } part)
            return isBeingAdded || now() < loadArrivalSeconds ? 0 : null;
        return isBeingAdded || parts.Filled.Has(part.Slot) ? parts.LastRemovalOf(part.Slot) : null;
    }

    private static string NameIn(OscMessage message) => $"{OscData.ArgumentsOf(message)[0]}";

    private HashSet<string> ExpectedNames()
    {
        var names = new HashSet<string>([.. Parts.Names], StringComparer.OrdinalIgnoreCase);
        names.UnionWith(arrivalSeconds.Where(pair => now() < pair.Value).Select(pair => pair.Key));
        names.UnionWith(changedByCode.Keys);
        names.RemoveWhere(name => !changedByCode.GetValueOrDefault(name, true));
        return names;
    }
}
