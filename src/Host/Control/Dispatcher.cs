using System.Text.Unicode;
using LiveScales.Osc;
using LiveScales.Theory;

namespace LiveScales.Host.Control;

/// <summary>Finds what a message's address means and carries it out, now that it is due.</summary>
internal sealed class Dispatcher(Session session)
{
    public const int LongestAddress = 256;
    public const string QueryPrefix = "/query/";
    public const string Unknown = "unknown address; the nearest is ";

    /// <summary>A message can cause another, as a controller mapped to an address does.</summary>
    private const int MostNested = 4;

    private readonly Request[] requests = [.. Enumerable.Range(0, MostNested).Select(_ => new Request())];
    private readonly Schedule heldBack = new(chunks: 4096);
    private readonly byte[] heldMessage = new byte[Schedule.LargestMessageBytes];
    private int depth;

    /// <summary>The address with its leading slash, whether or not it was sent with one.</summary>
    public static ReadOnlySpan<char> AddressOf(OscMessage message, Span<char> buffer)
    {
        int length;
        if (message.Command is { } number)
            return number.TryFormat(buffer, out length, default, null) ? buffer[..length] : default;
        buffer[0] = '/';
        Utf8.ToUtf16(message.Path, buffer[1..], out _, out length);
        return buffer[..(1 + length)];
    }

    public void Dispatch(OscMessage message, in Origin origin)
    {
        var address = AddressOf(message, stackalloc char[LongestAddress]);
        if (AddressBook.Find(address) is { } declared && (!declared.IsInternal || origin.Job != 0))
            Run(declared, message, origin);
        else if (address.StartsWith(QueryPrefix))
            Ask(address, message, origin);
        else if (session.Clients.Scsynth.TryRun(address, message, origin))
            return;
        else if (!RunMatches(address, message, origin) && !IsAnswer(address))
            RefuseUnknown(address, message, origin);
    }

    /// <summary>Whether losing this message could leave a note stuck.</summary>
    public bool EndsNotes(OscMessage message)
    {
        var address = AddressOf(message, stackalloc char[LongestAddress]);
        if (AddressBook.Find(address) is not { EndsNotes: { } endsNotes } declared)
            return session.Clients.Scsynth.EndsNotes(address, message);
        var request = requests[^1];
        request.Begin(message, default, 0);
        return request.Read(declared, message.Arguments, session.Names) && endsNotes(request);
    }

    /// <summary>Lets through the messages that were waiting for the worker to finish a change of tuning.</summary>
    public void Resume()
    {
        for (var left = heldBack.Count; left > 0 && !session.Jobs.IsChangingTuning; left--)
            Dispatch(OscMessage.From(heldBack.Take(heldMessage, out var origin)), origin);
    }

    /// <summary>Answering an answer would set two servers talking for ever.</summary>
    private static bool IsAnswer(ReadOnlySpan<char> address) => address is "/error" || address.StartsWith("/reply/");

    private bool RunMatches(ReadOnlySpan<char> pattern, OscMessage message, in Origin origin)
    {
        var matched = false;
        foreach (var declared in OscPattern.IsPattern(pattern) ? AddressBook.Public : [])
        {
            if (!OscPattern.Matches(pattern, declared.Address))
                continue;
            matched = true;
            Run(declared, message, origin);
        }
        return matched;
    }

    private void RefuseUnknown(ReadOnlySpan<char> address, OscMessage message, in Origin origin)
    {
        if (message.Command is not null)
            session.Replies.Error(origin.Sender, address, $"unknown command number {address}");
        else if (session.Scripts.IsListening && origin.Job == 0)
            session.Jobs.Start(address, message, origin, changesTuning: false);
        else
            session.Replies.Error(origin.Sender, address,
                $"{Unknown}{Spelling.Nearest(address, AddressBook.PublicNames)}");
    }

    private void Ask(ReadOnlySpan<char> address, OscMessage message, in Origin origin)
    {
        if (!session.Replies.HasRoomForAnswer(origin.Sender))
            session.Replies.Error(origin.Sender, address, "too much has been asked at once; try again in a moment");
        else if (!HoldsBack(address, message, origin))
            session.Jobs.Start(address, message, origin, changesTuning: false);
    }

    private void Run(ControlAddress declared, OscMessage message, in Origin origin)
    {
        if (depth == MostNested - 1 || (declared.ConcernsTuning && HoldsBack(declared.Address, message, origin)))
            return;
        var request = requests[depth++];
        try
        {
            request.Begin(message, origin, session.FrameOf(origin));
            if (session.Trust.Allows(declared, request) && request.Read(declared, message.Arguments, session.Names))
                declared.Run?.Invoke(request, session);
            if (request.HasFailed)
                session.Replies.Error(origin.Sender, declared.Address, request.Failure);
            else if (declared.RunInWorker is not null)
                session.Jobs.Start(declared.Address, message, origin, declared.ConcernsTuning);
            else if (declared.Lasting != Lasting.No)
                session.Settings.Record(declared, request);
        }
        catch (Exception fault)
        {
            // A fault in one address must not take the sound down with it.
            session.Replies.Error(origin.Sender, declared.Address, Failure.Describe(fault));
        }
        finally
        {
            depth--;
        }
    }

    private bool HoldsBack(ReadOnlySpan<char> address, OscMessage message, in Origin origin)
    {
        if (!session.Jobs.IsChangingTuning || origin.Job != 0)
            return false;
        if (!heldBack.TryAdd(message.Bytes, origin, 0, endsNotes: true))
            session.Replies.Error(origin.Sender, address, "too many messages are waiting for a change of tuning");
        return true;
    }
}
