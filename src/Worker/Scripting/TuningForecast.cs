using LiveScales.Engine.Parts;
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
/// Gives a running script the tunings and scales as its own messages will leave them, so that a line can build on
/// the line before. It carries those messages out on a copy of the host's state.
/// </summary>
internal sealed class TuningForecast(StateMirror mirror)
{
    private readonly Request request = new();

    /// <summary>The messages that are yet to be carried out. That is put off until the script asks.</summary>
    private readonly Queue<(ControlAddress Address, byte[] Message)> sent = new();

    private bool isScriptRunning;
    private StateCopy? forecast;

    public LiveState Live => CatchUp().Live;

    /// <summary>Gives the tuning and scale of a part, or those of <c>main</c> if there is no such part.</summary>
    public LiveState LiveOf(string part)
    {
        var copy = CatchUp();
        return copy.LiveOf(copy.State.Parts.Find(part)?.Slot);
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
        var changesParts = address == PartAddresses.Add || address == PartAddresses.Remove;
        if (isScriptRunning && (address.ConcernsTuning || changesParts))
            sent.Enqueue((address, message));
    }

    private StateCopy CatchUp()
    {
        while (sent.TryDequeue(out var next))
            CarryOut(next.Address, OscMessage.From(next.Message));
        return forecast ?? mirror.Current;
    }

    private void CarryOut(ControlAddress address, OscMessage message)
    {
        var state = forecast?.State ?? mirror.Current.Unpack();
        var parsed = new PartAddress(OscData.AddressOf(message));
        var slots = parsed.HasPrefix ? state.Parts.Matching(parsed.Name, mayBeRemoved: false) : PartSet.Main;
        try
        {
            foreach (var slot in slots)
            {
                request.Begin(message, default, 0);
                if (request.Read(address, message.Arguments, state))
                    Change(state, state.Parts[slot]!, address);
            }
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
            // The real load will give any warnings.
            TuningFiles.LoadInto(part, request, warn: _ => { });
        }
        else if (address == StateAddresses.Load)
        {
            var loaded = StateFile.Read(request.Text(0).ToString(), state.Main.Tuning.OwnLayout);
            if (state.HasRoomFor(loaded))
                state.Load(loaded);
        }
        else if (address.ConcernsWholeState)
        {
            SongForecast.CarryOut(address, request, state);
        }
        else
        {
            address.Change(request, state, part);
        }
    }
}
