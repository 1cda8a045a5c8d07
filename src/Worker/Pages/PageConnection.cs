using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Web;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Pages;

/// <summary>One open page. To the host it is a sender like any other.</summary>
internal sealed class PageConnection(PageHub hub, OscPeer self) : IPageConnection
{
    private const int LongestResult = 4 << 20;

    private readonly PageFunctions pageFunctions = new(hub);

    public void Send(string address, List<object?> arguments)
    {
        var message = OscData.Message(address, arguments);
        if (message.Length > MessageLimits.LargestMessageBytes || address.Contains('\0'))
        {
            throw new InputException(
                $"a message has a plain address and at most {MessageLimits.LargestMessageBytes} bytes");
        }
        var isNoteOn = address == NoteAddresses.On.Address;
        var movesKey = isNoteOn || address == NoteAddresses.Off.Address;
        if (!movesKey || arguments is not [double key and >= 0 and <= 127, ..])
        {
            hub.Host.SendControl(new Origin(self), message);
        }
        else if (isNoteOn && arguments is not [_, 0.0, ..])
        {
            // In these two orders the host knows of the key for the whole time that it is down.
            hub.Keys.Press(self, (int)key);
            hub.Host.SendControl(new Origin(self), message);
        }
        else
        {
            hub.Host.SendControl(new Origin(self), message);
            hub.Keys.Lift(self, (int)key);
        }
    }

    /// <summary>Answers here and not by way of the host, since JSON keeps every digit and OSC floats do not.</summary>
    public async Task<string> Ask(string function, object? arguments, CancellationToken cancellation)
    {
        using var limited = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limited.CancelAfter(MessageLimits.LongestQuery);
        try
        {
            var live = hub.Server.Mirror.Current.Live;
            var context = new CallContext { Live = live, Cancellation = limited.Token, Caller = hub.Server };
            var query = Query.FromData(pageFunctions.Find(function) ?? Functions.All[function], arguments);
            var result = query.Call(context);
            var json = Json.Write(result is Task<object> later ? await later : result);
            if (json.Length > LongestResult)
                throw new InputException("too large to show; ask for less with limit");
            return json;
        }
        catch (Exception error) when (error is not InputException)
        {
            throw new InputException(Failure.Describe(error));
        }
    }

    public void Dispose() => hub.Close(self);
}
