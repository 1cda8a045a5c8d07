using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Connection;
using LiveScales.Worker.StateFiles;
using LiveScales.Worker.Tunings;

namespace LiveScales.Worker.Scripting;

/// <summary>
/// Gives a running script the tuning and scale as its own messages will leave them, so that a line can build on the
/// line before. It carries those messages out on a copy of the host's state.
/// </summary>
internal sealed class TuningForecast(StateMirror mirror)
{
    private readonly Request request = new();

    /// <summary>The messages that are yet to be carried out. That is put off until the script asks.</summary>
    private readonly Queue<(ControlAddress Address, byte[] Message)> sent = new();

    private bool isScriptRunning;
    private StateCopy? forecast;

    public LiveState Live
    {
        get
        {
            while (sent.TryDequeue(out var next))
                CarryOut(next.Address, OscMessage.From(next.Message));
            return (forecast ?? mirror.Current).Live;
        }
    }

    /// <summary>
    /// Runs a patch, a typed line or a handler. The forecast ends with it, whether it succeeds or not.
    /// </summary>
    public T During<T>(Func<T> script)
    {
        isScriptRunning = true;
        try
        {
            return script();
        }
        finally
        {
            isScriptRunning = false;
            sent.Clear();
            forecast = null;
        }
    }

    /// <inheritdoc cref="During{T}"/>
    public void During(Action script) => During(() =>
    {
        script();
        return true;
    });

    /// <summary>Takes note of a message that a script sends, once it has been checked.</summary>
    public void Add(ControlAddress address, byte[] message)
    {
        if (isScriptRunning && address.ConcernsTuning)
            sent.Enqueue((address, message));
    }

    private void CarryOut(ControlAddress address, OscMessage message)
    {
        var state = forecast?.State ?? mirror.Current.Unpack();
        var parsed = new PartAddress(OscData.AddressOf(message));
        var part = parsed.HasPrefix ? state.Parts.Find(parsed.Name) : state.Main;
        request.Begin(message, default, 0);
        try
        {
            if (part is not null && request.Read(address, message.Arguments, state))
                Change(state, part, address);
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            // The host will refuse the message too, and say why.
        }
        forecast = new StateCopy(state);
    }

    private void Change(InstrumentState state, PartState part, ControlAddress address)
    {
        if (address == TuningAddresses.Load)
        {
            var second = request.Has(1) ? request.Text(1).ToString() : null;
            var (file, map) = TuningFiles.FilesMeantBy(request.Text(0).ToString(), second, part);
            part.AdoptTuning(TuningFiles.Read(file, map, StateCopy.LiveStateOf(part.Tuning)));
        }
        else if (address == StateAddresses.Load)
        {
            var loaded = StateFile.Read(request.Text(0).ToString(), state.Main.Tuning.OwnLayout);
            if (state.HasRoomFor(loaded))
                state.Load(loaded);
        }
        else
        {
            address.Change(request, state, part);
        }
    }
}
