using System.Buffers;
using System.Net.WebSockets;
using System.Text;
using System.Threading.Channels;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Web;

/// <summary>
/// One page's WebSocket. Either side may send <c>{address, args}</c>, an OSC message as JSON. The page may also
/// ask <c>{id, fn, args}</c>, and gets <c>{id, result}</c> or <c>{id, error}</c>. It asks for each frame when it has
/// drawn the one before, so frames never queue.
/// </summary>
internal sealed class Conversation(WebSocket socket)
{
    /// <summary>Room for the largest tuning file, in base 64.</summary>
    public const int LargestMessageBytes = 3 << 19;

    private const int MostOpenQuestions = 16;
    private const int MostUnsentMessages = 256;

    private readonly Channel<string> outbox = Channel.CreateBounded<string>(MostUnsentMessages);
    private readonly Allowance allowance = new();
    private int openQuestions;

    public async Task Run(Func<PageListener, IPageConnection> admit, CancellationToken aborted)
    {
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(aborted);
        using var visit = admit(Tell);
        await Task.WhenAny(Read(visit, ended.Token), Write(ended.Token));
        await ended.CancelAsync();
    }

    private void Tell(string address, List<object?> args) => outbox.Writer.TryWrite(Json.Write(new { address, args }));

    private async Task Read(IPageConnection visit, CancellationToken ended)
    {
        var message = new ArrayBufferWriter<byte>();
        while (true)
        {
            var part = await socket.ReceiveAsync(message.GetMemory(4096), ended);
            message.Advance(part.Count);
            if (part.MessageType == WebSocketMessageType.Close || message.WrittenCount > LargestMessageBytes)
                break;
            if (!part.EndOfMessage)
                continue;
            Take(Encoding.UTF8.GetString(message.WrittenSpan), visit, ended);
            await allowance.Spend(message.WrittenCount, ended);
            message.ResetWrittenCount();
        }
        await socket.CloseOutputAsync(socket.CloseStatus ?? WebSocketCloseStatus.MessageTooBig, null, ended);
    }

    private async Task Write(CancellationToken ended)
    {
        await foreach (var text in outbox.Reader.ReadAllAsync(ended))
            await socket.SendAsync(Encoding.UTF8.GetBytes(text), WebSocketMessageType.Text, endOfMessage: true, ended);
    }

    private void Take(string text, IPageConnection visit, CancellationToken ended)
    {
        string? address = null;
        try
        {
            var fields = Json.Parse(text) as Dictionary<string, object?> ?? [];
            var arguments = fields.GetValueOrDefault("args");
            address = fields.GetValueOrDefault("address") as string;
            if (fields.GetValueOrDefault("fn") is string function && fields.GetValueOrDefault("id") is double id)
                _ = Answer(id, () => visit.Ask(function, arguments, ended), ended);
            else if (address is ['/', ..] && arguments is List<object?> values && values.TrueForAll(IsPlain))
                visit.Send(address, values);
            else
                throw new InputException("expected {address, args} with numbers and text, or {id, fn, args}");
        }
        catch (InputException error)
        {
            Tell("/error", [Spelling.Shorten(address ?? "?"), error.Message]);
        }

        static bool IsPlain(object? value) => value is double or string;
    }

    private async Task Answer(double id, Func<Task<string>> ask, CancellationToken ended)
    {
        // A page that does not read its answers is not let pile up more of them.
        if (Interlocked.Increment(ref openQuestions) > MostOpenQuestions)
            outbox.Writer.TryWrite(Json.Write(new { id, error = "too many questions at once" }));
        else
            await outbox.Writer.WriteAsync(await Task.Run(Outcome, ended), ended);
        Interlocked.Decrement(ref openQuestions);

        async Task<string> Outcome()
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
