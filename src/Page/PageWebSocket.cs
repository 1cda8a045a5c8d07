using System.Buffers;
using System.Net.WebSockets;
using System.Text;
using System.Threading.Channels;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Web;

/// <summary>
/// Serves one page's WebSocket. Either side may send <c>{address, args}</c>, an OSC message as JSON. The page may also
/// ask <c>{id, fn, args}</c>, and gets <c>{id, result}</c> or <c>{id, error}</c>. It asks for each frame when it has
/// drawn the one before, so frames never queue.
/// </summary>
internal sealed class PageWebSocket(WebSocket socket)
{
    /// <summary>The largest message has room for the largest tuning file, in base 64.</summary>
    public const int LargestMessageBytes = 3 << 19;

    private const int MaxOpenQueries = 16;
    private const int MaxUnsentMessages = 256;

    private readonly Channel<string> unsent = Channel.CreateBounded<string>(MaxUnsentMessages);
    private int openQueries;

    public async Task Run(Func<PageListener, IPageConnection> connect, CancellationToken aborted)
    {
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(aborted);
        using var connection = connect(Post);
        await Task.WhenAny(ReceiveLoop(connection, ended.Token), SendLoop(ended.Token));
        await ended.CancelAsync();
    }

    private void Post(string address, List<object?> args) =>
        unsent.Writer.TryWrite(Json.Write(new { address, args }));

    private async Task ReceiveLoop(IPageConnection connection, CancellationToken ended)
    {
        using var rateLimiter = new PageRateLimiter();
        var message = new ArrayBufferWriter<byte>();
        while (true)
        {
            var part = await socket.ReceiveAsync(message.GetMemory(4096), ended);
            message.Advance(part.Count);
            if (part.MessageType == WebSocketMessageType.Close || message.WrittenCount > LargestMessageBytes)
                break;
            if (!part.EndOfMessage)
                continue;
            HandleMessage(Encoding.UTF8.GetString(message.WrittenSpan), connection, ended);
            await rateLimiter.WaitAsync(message.WrittenCount, ended);
            message.ResetWrittenCount();
        }
        await socket.CloseOutputAsync(socket.CloseStatus ?? WebSocketCloseStatus.MessageTooBig, null, ended);
    }

    private async Task SendLoop(CancellationToken ended)
    {
        await foreach (var text in unsent.Reader.ReadAllAsync(ended))
            await socket.SendAsync(Encoding.UTF8.GetBytes(text), WebSocketMessageType.Text, endOfMessage: true, ended);
    }

    private void HandleMessage(string text, IPageConnection connection, CancellationToken ended)
    {
        string? address = null;
        try
        {
            var fields = Json.Parse(text) as Dictionary<string, object?> ?? [];
            var arguments = fields.GetValueOrDefault("args");
            address = fields.GetValueOrDefault("address") as string;
            if (fields.GetValueOrDefault("fn") is string function && fields.GetValueOrDefault("id") is double id)
                _ = AnswerQuery(id, () => connection.Ask(function, arguments, ended), ended);
            else if (address is ['/', ..] && arguments is List<object?> values && values.TrueForAll(IsPlain))
                connection.Send(address, values);
            else
                throw new InputException("expected {address, args} with numbers and text, or {id, fn, args}");
        }
        catch (InputException error)
        {
            Post("/error", [Spelling.Shorten(address ?? "?"), error.Message]);
        }

        static bool IsPlain(object? value) => value is double or string;
    }

    private async Task AnswerQuery(double id, Func<Task<string>> ask, CancellationToken ended)
    {
        // A page that does not read its answers may not pile up more of them.
        var open = Interlocked.Increment(ref openQueries);
        if (open > MaxOpenQueries)
        {
            unsent.Writer.TryWrite(Json.Write(new { id, error = "too many questions at once" }));
        }
        else
        {
            var reply = await Task.Run(ReplyText, ended);
            await unsent.Writer.WriteAsync(reply, ended);
        }
        Interlocked.Decrement(ref openQueries);

        async Task<string> ReplyText()
        {
            try
            {
                return $"{{\"id\":{Json.Write(id)},\"result\":{await ask()}}}";
            }
            catch (InputException error)
            {
                return Json.Write(new { id, error = error.Message });
            }
        }
    }
}
