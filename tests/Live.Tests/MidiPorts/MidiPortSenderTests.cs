using LiveScales.Live.MidiPorts;
using LiveScales.Midi;

namespace LiveScales.Live.Tests.MidiPorts;

public class MidiPortSenderTests
{
    [Fact]
    public void A_port_that_fails_is_opened_again_silenced_and_prepared_afresh()
    {
        var host = new MidiOutHost();
        var warnings = new List<string>();
        FailingPort first = new();
        FailingPort second = new();
        var ports = new Queue<IMidiOutput>([first, second]);
        using (new MidiPortSender(host.Outlet, ports.Dequeue, () => host.Synth.Frame, warnings.Add))
        {
            host.Play("/set midiOut 1; /note/on 60 100");
            Wait.Until(() => first.Has(145, 60, 100));
            first.IsUnplugged = true;
            host.Play("/note/off 60");
            Wait.Until(() =>
            {
                host.Run(1);
                return second.Has(177, 123, 0);
            });
            host.Play("/note/on 62 100");
        }
        Assert.True(second.Has(176, 6, 15) && second.Has(145, 62, 100) && second.Has(129, 62, 64));
        Assert.Contains("unplugged", Assert.Single(warnings));
    }

    private sealed class FailingPort : IMidiOutput
    {
        private readonly System.Collections.Concurrent.ConcurrentQueue<byte[]> sent = new();

        public bool IsUnplugged { get; set; }

        public bool Has(params byte[] message) => sent.Any(message.SequenceEqual);

        public void Send(ReadOnlySpan<byte> message)
        {
            if (IsUnplugged)
                throw new IOException("it was unplugged");
            sent.Enqueue(message.ToArray());
        }

        public void Dispose()
        {
        }
    }
}
