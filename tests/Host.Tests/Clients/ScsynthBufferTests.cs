using LiveScales.Host.Rendering;
using LiveScales.Protocol.Addresses;
using LiveScales.Theory.Catalogue;
using static LiveScales.Live.Tests.ScsynthMessages;
using static LiveScales.Osc.OscData;

namespace LiveScales.Host.Tests.Clients;

/// <summary>The buffers that sclang asks the host for are read by the worker.</summary>
public sealed class ScsynthBufferTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_sync_waits_for_the_reads_before_it_and_a_failed_read_skips_its_completion()
    {
        var host = new SimulatedHost();
        var worker = new InlineWorker(host.Instrument, new CallContext(), new RecordedLog());
        // A WAV file of four 16-bit frames at 8,000 Hz.
        var path = scratch.Write("four.wav", [
            .. "RIFF,\0\0\0WAVEfmt "u8, 16, 0, 0, 0, 1, 0, 1, 0, 0x40, 0x1F, 0, 0, 0x80, 0x3E, 0, 0, 2, 0, 16, 0,
            .. "data"u8, 8, 0, 0, 0, .. new byte[8]]);
        host.Send("/b_allocRead", 3, path, 0, -1, Message("/b_query", 3));
        host.Send("/b_allocRead", 4, scratch.PathOf("missing.wav"), 0, -1, Message("/b_query", 4));
        host.Send("/b_free", 3, Message("/b_query", 3));
        host.Send("/sync", 7);
        Assert.Empty(host.ReplyLines());
        for (var turn = 0; turn < 2; turn++)
        {
            worker.Pump();
            host.PlayBlock();
        }
        var heard = host.ReplyLines();
        Assert.Matches(@"^/fail /b_allocRead .*missing\.wav.* 4$", heard[2]);
        Assert.Equal(
            ["/b_info 3 4 1 8000", "/done /b_allocRead 3", heard[2], "/b_info 3 0 0 0", "/done /b_free 3", "/synced 7"],
            heard);
    }

    [Fact]
    public void Another_machine_may_not_read_a_file_even_by_a_completion_message()
    {
        using var network = new NetworkedHost();
        network.AddWorker(scratch);
        var read = Numbered(29, 0, "secret.wav");
        foreach (var packet in new[] { read, Message("/d_recv", new byte[4], read), Message("/b_free", 0, read) })
        {
            var heard = network.Send(NetworkedHost.Guest, packet).ConvertAll(reply => reply.ToString());
            Assert.Contains($"/fail /b_allocRead {TrustRules.Refusal} 0", heard);
        }
        Assert.Equal("/synced 1", Assert.Single(network.Send(NetworkedHost.Guest, "/sync 1")).ToString());
    }
}
