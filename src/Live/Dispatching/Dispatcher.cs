using LiveScales.Engine.Parts;
using LiveScales.Live.Access;
using LiveScales.Live.Playback;
using LiveScales.Live.Replying;
using LiveScales.Live.Undo;
using LiveScales.Live.Workers;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Theory;

namespace LiveScales.Live.Dispatching;

/// <summary>Finds what a message's address means and carries it out, now that it is due.</summary>
internal sealed class Dispatcher(
    InstrumentState state, EngineLink engine, ReplySender replies, TrustedNetworks trust, JobTracker jobs,
    ScriptLink scripts, ChangeRecorder changes)
{
    /// <summary>A message can cause another, as a controller that is mapped to an address does.</summary>
    private const int MostNested = 3;

    private readonly Request[] requests = [.. Enumerable.Range(0, MostNested).Select(_ => new Request())];
    private readonly Request inspected = new();
    private readonly WaitingMessages waiting = new(jobs);
    private readonly NotesAwaitingSounds notesAwaitingSounds = new(state.Parts, jobs);
    private readonly PartFinder partFinder = new(state.Parts, replies, scripts.MissingParts);
    private int depth;

    public HandlerTable Handlers { get; } = new();

    public void Dispatch(OscMessage message, in Origin origin)
    {
        var address = MessageAddress.Of(message, stackalloc char[MessageLimits.LongestAddress]);
        if (AddressBook.Find(address) is { } declared)
        {
            Run(declared, message, origin);
            return;
        }
        var unprefixed = new PartAddress(address).Rest;
        if (MessageAddress.IsQuery(unprefixed))
        {
            StartQuery(address, message, origin);
            return;
        }
        if (Handlers.ForeignCommands?.TryRun(address, message, origin) == true)
            return;
        // Answering an answer would set two servers talking for ever.
        if (!TryRunMatches(address, message, origin) && !MessageAddress.IsAnswer(address))
            HandleUnknown(address, message, origin);
    }

    /// <summary>
    /// Posts the preview of a message that is not yet due. A fault in it is reported only when it is.
    /// </summary>
    public void Preview(OscMessage message, in Origin origin)
    {
        var address = MessageAddress.Of(message, stackalloc char[MessageLimits.LongestAddress]);
        if (AddressBook.Find(address) is not { } declared)
        {
            Handlers.ForeignCommands?.Preview(address, message, origin);
            return;
        }
        if (Handlers.FindPreview(declared) is not { } preview)
            return;

        var parsed = new PartAddress(address);
        foreach (var slot in parsed.HasPrefix ? state.Parts.Matching(parsed.Name, mayBeRemoved: false) : PartSet.Main)
        {
            inspected.Begin(message, parsed.HasPrefix ? origin with { Part = slot } : origin, engine.FrameOf(origin));
            if (inspected.Read(declared, message.Arguments, state))
                preview(inspected);
        }
    }

    /// <summary>Whether losing this message could leave a note stuck.</summary>
    public bool EndsNotes(OscMessage message)
    {
        var address = MessageAddress.Of(message, stackalloc char[MessageLimits.LongestAddress]);
        if (AddressBook.Find(address) is not { EndsNotes: { } endsNotes } declared)
            return Handlers.ForeignCommands?.EndsNotes(address, message) ?? false;
        inspected.Begin(message, default, 0);
        return inspected.Read(declared, message.Arguments, state) && endsNotes(inspected);
    }

    /// <summary>
    /// Lets through the messages that were waiting for the worker to change the tuning or read a sound.
    /// </summary>
    public void DispatchWaiting()
    {
        while (notesAwaitingSounds.IsFirstReady)
        {
            var note = notesAwaitingSounds.Take(out var declared, out var origin);
            RunInPart(declared, declared.Address, note, origin);
        }

        while (waiting.CheckForReady())
        {
            var message = waiting.Take(out var declared, out var origin);
            if (declared is not null)
                Run(declared, message, origin);
            else
                Dispatch(message, origin);
        }
        waiting.ForgetFinishedLoad();
    }

    /// <summary>Has the worker carry a request out, and holds up what must not overtake it.</summary>
    public void StartJob(ControlAddress declared, Request request) => StartJob(declared, declared.Address, request);

    private static bool Matches(ReadOnlySpan<char> pattern, ControlAddress declared)
    {
        var parsed = new PartAddress(pattern);
        if (!parsed.HasPrefix)
            return OscPattern.Matches(pattern, declared.Address);

        return declared.IsForPart && OscPattern.Matches(parsed.Rest, new PartAddress(declared.Address).Rest);
    }

    private static bool NeedsFilesChecked(ControlAddress declared, Request request) =>
        declared is { MayRunInWorker: true, ChangePart: not null }
        && request.Origin.IsFromClient
        && declared.NamesFileIn(request);

    private bool TryRunMatches(ReadOnlySpan<char> pattern, OscMessage message, in Origin origin)
    {
        if (!OscPattern.IsPattern(pattern))
            return false;
        var hasMatched = false;
        foreach (var declared in AddressBook.All)
        {
            if (!Matches(pattern, declared))
                continue;
            hasMatched = true;
            Run(declared, message, origin);
        }
        return hasMatched;
    }

    /// <summary>A script may have a handler for the address, so while one runs, the worker decides.</summary>
    private void HandleUnknown(ReadOnlySpan<char> address, OscMessage message, in Origin origin)
    {
        if (message.Command is not null)
            replies.Error(origin.Sender, address, $"unknown command number {address}");
        else if (AddressBook.Find(new PartAddress(address).Rest) is { } whole)
            replies.Error(origin.Sender, address, $"{whole.Address} is for the whole instrument, and takes no part");
        else if (scripts.IsListening && origin.IsFromClient)
            jobs.Start(address, message, origin, changesTuning: false);
        else
            replies.Error(origin.Sender, address, $"{AddressBook.Unknown}{AddressBook.Nearest(address)}");
    }

    private void StartQuery(ReadOnlySpan<char> address, OscMessage message, in Origin origin)
    {
        if (!replies.HasRoomForAnswer(origin.Sender))
            replies.Error(origin.Sender, address, "too much has been asked at once; try again in a moment");
        else if (!waiting.MustWait(address: null, origin))
            StartQueryInParts(address, message, origin);
        else if (!waiting.TryAdd(address: null, message, origin))
            replies.Error(origin.Sender, address, WaitingMessages.TooMany);
    }

    private void StartQueryInParts(ReadOnlySpan<char> address, OscMessage message, in Origin origin)
    {
        var parsed = new PartAddress(address);
        if (!parsed.HasPrefix)
        {
            jobs.Start(address, message, origin, changesTuning: false);
            return;
        }

        foreach (var slot in partFinder.Find(address, origin.Sender, mayBeRemoved: false))
        {
            if (AddressBook.Find(parsed.Rest) is { } declared)
                RunInPart(declared, address, message, origin with { Part = slot });
            else
                jobs.Start(address, message, origin with { Part = slot }, changesTuning: false);
        }
    }

    /// <summary>The part is looked for only once the message has had its turn, since a load may bring it.</summary>
    private void Run(ControlAddress declared, OscMessage message, in Origin origin)
    {
        if (depth == MostNested)
            return;
        waiting.AwaitSoundsFor(declared);
        if (waiting.MustWait(declared, origin))
        {
            if (waiting.TryAdd(declared, message, origin))
                return;
            // With no room to wait, a release goes ahead. The engine knows by its arrival which notes it ends.
            if (!EndsNotes(message))
            {
                replies.Error(origin.Sender, declared.Address, WaitingMessages.TooMany);
                return;
            }
        }
        if (Handlers.Interceptor?.TryTake(declared, message, origin) == true)
            return;
        var address = MessageAddress.Of(message, stackalloc char[MessageLimits.LongestAddress]);
        if (!new PartAddress(address).HasPrefix)
        {
            RunInPart(declared, declared.Address, message, origin);
            return;
        }

        var mayBeRemoved = declared == SubscriptionAddresses.Unsubscribe || EndsNotes(message);
        foreach (var slot in partFinder.Find(address, origin.Sender, mayBeRemoved))
            RunInPart(declared, address, message, origin with { Part = slot });
    }

    private void RunInPart(ControlAddress declared, ReadOnlySpan<char> address, OscMessage message, in Origin origin)
    {
        var request = requests[depth];
        depth++;
        try
        {
            request.Begin(message, origin, engine.FrameOf(origin));
            if (trust.Allows(declared, request) && request.Read(declared, message.Arguments, state))
                CarryOut(declared, address, request);
            if (!request.MissingPart.IsEmpty && origin.Sender.Port == Routes.ScriptPort)
                scripts.MissingParts.Warn(request.MissingPart.Text);
            else if (request.HasFailed)
                replies.Error(origin.Sender, address, request.Failure);
            else if (!request.Warning.IsEmpty)
                replies.Warn(origin.Sender, address, request.Warning);
        }
        catch (Exception fault)
        {
            // A fault in one address must not take the sound down with it.
            replies.Error(origin.Sender, address, Failure.Describe(fault));
        }
        finally
        {
            depth--;
        }
    }

    private void StartJob(ControlAddress declared, ReadOnlySpan<char> address, Request request)
    {
        int? readBuffer = declared == BufferAddresses.Read ? (int)request[0] : null;
        jobs.Start(address, request.Message, request.Origin, declared.ConcernsTuning, readBuffer);
        if (declared.ConcernsWholeState)
            waiting.NoteStateLoad(request.Origin.Sender);
    }

    private void CarryOut(ControlAddress declared, ReadOnlySpan<char> address, Request request)
    {
        if (declared.RunsInWorker)
        {
            StartJob(declared, address, request);
        }
        else if (NeedsFilesChecked(declared, request))
        {
            // What follows the message may rely on it, and so waits as it does for a state file.
            jobs.Start(address, request.Message, request.Origin, changesTuning: true);
            waiting.NoteStateLoad(request.Origin.Sender);
        }
        else if (declared.ChangesState && !declared.LoadsIntoState)
        {
            // A controller's message may have waited for a load that has removed its part.
            if (state.Parts[request.Part] is { } part)
                changes.Change(declared, request, part);

            engine.SendStateChanges(request.Frame);
        }
        else if (!notesAwaitingSounds.TryKeep(declared, request))
        {
            Handlers.Find(declared)!(request);
        }
    }
}
