using LiveScales.Host.Control;
using LiveScales.Host.Queries;
using LiveScales.Host.Workers;
using LiveScales.Osc;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Web;

namespace LiveScales.Host.Stage;

/// <summary>One open page. To the host it is a sender like any other.</summary>
internal sealed class Visit(Auditorium auditorium, OscPeer self) : IPageConnection
{
    private const int LongestResult = 4 << 20;

    private readonly PageFunctions own = new(auditorium);

    public void Send(string address, List<object?> arguments)
    {
        var message = OscData.Message(address, arguments);
        if (message.Length > Schedule.LargestMessageBytes || address.Contains('\0'))
            throw new InputException($"a message has a plain address and at most {Schedule.LargestMessageBytes} bytes");
        var key = address is "/note/on" or "/note/off" && arguments is [double number and >= 0 and <= 127, ..]
            ? (int?)number
            : null;
        var isPressed = address == "/note/on" && arguments is not [_, 0.0, ..];
        // In this order the host knows of the key for the whole time that it is down.
        if (key is not null && isPressed)
            auditorium.SetHeld(self, key.Value, isHeld: true);
        auditorium.Worker.Tell(Pipe.Control, new Origin(self), message);
        if (key is not null && !isPressed)
            auditorium.SetHeld(self, key.Value, isHeld: false);
    }

    /// <summary>
    /// Queries are answered here rather than by way of the host, since JSON keeps every digit and OSC floats do not.
    /// </summary>
    public async Task<string> Ask(string function, object? arguments, CancellationToken cancellation)
    {
        using var limited = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limited.CancelAfter(QueryDesk.LongestQuery);
        try
        {
            var worker = auditorium.Worker;
            var context = new CallContext { Live = worker.State?.Live, Cancellation = limited.Token, Caller = worker };
            var result = Query.FromData(own.Find(function) ?? Functions.All[function], arguments).Call(context);
            var json = Json.Write(result is Task<object> later ? await later : result);
            return json.Length <= LongestResult
                ? json
                : throw new InputException("too large to show; ask for less with limit");
        }
        catch (Exception error) when (error is not InputException)
        {
            throw new InputException(Failure.Describe(error));
        }
    }

    public void Dispose() => auditorium.Leave(self);
}
