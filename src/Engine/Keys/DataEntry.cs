using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Keys;

/// <summary>
/// This follows the controllers with which one MIDI channel chooses a parameter and gives it a value.
/// </summary>
[AudioThread]
internal sealed class DataEntry
{
    private const int CoarseSteps = 128;

    private int number = (int)RegisteredParameter.None;
    private bool isRegistered;

    /// <summary>Most senders give the coarse half of a value first. This is null until either half has come.</summary>
    private bool? sendsFineFirst;

    public RegisteredParameter Parameter => isRegistered ? (RegisteredParameter)number : RegisteredParameter.None;

    public static bool EntersValue(Controller controller) => controller
        is Controller.DataEntry or Controller.DataEntryFine or Controller.DataIncrement or Controller.DataDecrement;

    /// <summary>Says whether a controller now chooses a tuning program, which has no fine half.</summary>
    public bool ChoosesProgram(Controller controller) => Parameter == RegisteredParameter.TuningProgram
        && EntersValue(controller)
        && controller != Controller.DataEntryFine;

    public void Choose(RegisteredParameter parameter)
    {
        number = (int)parameter;
        isRegistered = true;
        sendsFineFirst = null;
    }

    /// <summary>Takes note of a control change of the channel.</summary>
    public void Follow(Controller controller, int value)
    {
        switch (controller)
        {
            case Controller.Registered:
                Choose((RegisteredParameter)(value << 7 | (number & 127)));
                break;
            case Controller.RegisteredFine:
                Choose((RegisteredParameter)((number & ~127) | value));
                break;
            case Controller.Unregistered or Controller.UnregisteredFine:
                isRegistered = false;
                break;
            case Controller.ResetControllers:
                Choose(RegisteredParameter.None);
                break;
            case Controller.DataEntry or Controller.DataEntryFine:
                sendsFineFirst ??= controller == Controller.DataEntryFine;
                break;
        }
    }

    /// <summary>
    /// Gives the value that a controller which <see cref="EntersValue"/> leaves the parameter with. As the MIDI
    /// Association's RP-018 asks, an increment or a decrement is one fine step, whatever its data byte.
    /// </summary>
    /// <param name="controller">The controller.</param>
    /// <param name="data">Its data byte.</param>
    /// <param name="present">The parameter's value, in fine steps.</param>
    /// <param name="fineSteps">How many fine steps make a coarse one, or 1 if the parameter has no fine half.</param>
    public int ValueAfter(Controller controller, int data, int present, int fineSteps = 1)
    {
        var fine = present % fineSteps;
        return controller switch
        {
            Controller.DataEntry => data * fineSteps + (sendsFineFirst == true ? fine : 0),
            Controller.DataEntryFine => present - fine + Math.Min(data, fineSteps - 1),
            Controller.DataIncrement => Math.Min(present + 1, CoarseSteps * fineSteps - 1),
            _ => Math.Max(present - 1, 0),
        };
    }
}
