using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.State;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Web;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Pages;

/// <summary>A connection serves one open page, which to the host is a sender like any other.</summary>
internal sealed class PageConnection(PageHub hub, OscPeer self) : IPageConnection
{
    /// <summary>A call with an argument of this name is made in that part's tuning and scale.</summary>
    private const string PartArgument = "part";

    private readonly PageFunctions pageFunctions = new(hub);

    public void Send(string address, List<object?> arguments)
    {
        var message = OscData.Message(address, arguments);
        if (message.Length > MessageLimits.LargestMessageBytes || address.Contains('\0'))
        {
            throw new InputException(
                $"a message has a plain address and at most {MessageLimits.LargestMessageBytes} bytes");
        }

        // The host is told of a key before its note begins and after it ends, so it knows of every key that is down.
        var parsed = new PartAddress(address);
        var part = parsed.HasPrefix ? parsed.Name.ToString() : PartTable.MainName;
        var unprefixed = parsed.Rest.ToString();
        var key = KeyMovedBy(unprefixed, arguments);
        var isPress = unprefixed == NoteAddresses.On.Address && arguments is not [_, 0.0, ..];
        if (key is not null && isPress)
            hub.Keys.Press(self, part, key.Value);
        hub.Host.SendControl(new Origin(self), message);
        if (key is not null && !isPress)
            hub.Keys.Release(self, part, key.Value);
    }

    /// <summary>Calls a function without going through the host, whose OSC floats would lose digits.</summary>
    public async Task<string> Ask(string function, object? arguments, CancellationToken cancellation)
    {
        try
        {
            return await Call(function, arguments, cancellation);
        }
        catch (InputException error) when (PageAnalysis.FunctionRunBy(function, arguments) is { } name)
        {
            // The failures of the page's other questions are no mistakes of the user's.
            hub.AddError(new Problem(MessageAddress.QueryPrefix + name, error.Message, IsWarning: false));
            throw;
        }
    }

    public void Dispose() => hub.Close(self);

    private async Task<string> Call(string function, object? arguments, CancellationToken cancellation)
    {
        using var limited = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limited.CancelAfter(MessageLimits.LongestQuery);
        try
        {
            if (pageFunctions.Find(function) is not { } quick)
                return await AskInPart(function, arguments, limited.Token);
            var context = new CallContext { Cancellation = limited.Token, Warn = doubt => Warn(function, doubt) };
            var result = Query.FromData(quick, arguments).Call(context);
            if (result is Task<object> pending)
                result = await pending;
            return PageReply.JsonOf(result);
        }
        catch (Exception error) when (error is not InputException)
        {
            throw new InputException(Failure.Describe(error));
        }
    }

    /// <summary>Gives the key that a message presses or releases, or null if it moves none.</summary>
    private static int? KeyMovedBy(string address, List<object?> arguments)
    {
        if (address != NoteAddresses.On.Address && address != NoteAddresses.Off.Address)
            return null;
        return arguments is [double key and >= 0 and <= 127, ..] ? (int)key : null;
    }

    private Task<string> AskInPart(string function, object? arguments, CancellationToken cancellation)
    {
        var state = hub.Mirror.Current;
        var live = state.Live;
        if (arguments is Dictionary<string, object?> named && named.Remove(PartArgument, out var name))
            live = state.LiveOf(PageParts.Require(state, $"{name}").Slot);

        return hub.Queries.Ask(self, function, arguments, live, cancellation);
    }

    private void Warn(string function, string doubt) =>
        hub.Host.SendWarning(self, MessageAddress.QueryPrefix + function, doubt);
}
