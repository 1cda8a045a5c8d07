using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models;

/// <summary>The renderer owns one engine's voice models and their lanes, and renders them to the buses.</summary>
internal abstract class VoiceRenderer
{
    /// <summary>The scratch memory holds one wave, and then the left and right sums of each bus.</summary>
    private const int ScratchVectors = (1 + 2 * Bus.Count) * Tick.Frames;

    protected VoiceRenderer(ModelRegistry registry, int width, int voices, int sampleRate)
    {
        ProbeGrid = new ProbeGrid(sampleRate);
        VoiceModelDefinition[] definitions = [.. registry.Definitions, new("silent", () => new SilentModel())];
        var models = Array.ConvertAll(definitions, definition => definition.Create());
        var laneBytes = 0;
        foreach (var model in models)
            laneBytes = Math.Max(laneBytes, model.Layout.LaneBytes);

        // Each model may leave its last group part empty, and a voice that changes model has two lanes for a moment.
        var groups = (voices + 1) / width + models.Length;
        Pool = new GroupPool(width, groups, laneBytes, scratchBytes: ScratchVectors * width * sizeof(float));
        var owners = new ModelVoice[groups * width];
        Models = new ModelLanes[models.Length];
        for (var i = 0; i < models.Length; i++)
            Models[i] = new ModelLanes(definitions[i].Name, models[i], Pool, owners);
        for (var bus = 0; bus < Bus.Count; bus++)
            Buses[bus] = new Bus();
    }

    /// <summary>This is the most lanes that the processor runs natively. <c>Vector&lt;T&gt;</c> stops at 8.</summary>
    public static int WidestLanes
    {
        get
        {
            if (Avx512F.IsSupported)
                return 16;
            return Vector256.IsHardwareAccelerated ? 8 : 4;
        }
    }

    public GroupPool Pool { [AudioThread] get; }

    public ProbeGrid ProbeGrid { [AudioThread] get; }

    /// <summary>While this is false no lane is probed, and no group is asked whether it should be.</summary>
    public bool TakesProbes { [AudioThread] get; [AudioThread] set; }

    /// <summary>The models are in the order of the registry, with the silent one last.</summary>
    public ModelLanes[] Models { [AudioThread] get; }

    public ModelLanes Silent
    {
        [AudioThread]
        get => Models[^1];
    }

    /// <summary>The buses hold what the last <see cref="Render"/> made.</summary>
    public Bus[] Buses { [AudioThread] get; } = new Bus[Bus.Count];

    /// <summary>After a render of the parts apart, these hold the dry sound in place of the dry bus.</summary>
    public PartBuses PartBuses { [AudioThread] get; } = new(PartRack.Capacity);

    public static VoiceRenderer Create(ModelRegistry registry, int width, int voices, int sampleRate) => width switch
    {
        16 => new SimdRenderer<Lanes16>(registry, voices, sampleRate),
        8 => new SimdRenderer<Lanes8>(registry, voices, sampleRate),
        4 => new SimdRenderer<Lanes4>(registry, voices, sampleRate),
        _ => throw new ArgumentOutOfRangeException(nameof(width), width, "There are 4, 8 or 16 lanes."),
    };

    /// <summary>Finds this engine's instance of a model, for commands that fill the model's tables.</summary>
    public TModel Find<TModel>() where TModel : VoiceModel
    {
        foreach (var lanes in Models)
        {
            if (lanes.Model is TModel model)
                return model;
        }
        throw new InvalidOperationException($"The registry has no {typeof(TModel).Name}.");
    }

    /// <summary>Fills the buses.</summary>
    /// <param name="now">The frame of the first sample.</param>
    /// <param name="frames">How many to render. They must end within the tick that they begin in.</param>
    /// <param name="mustPlan">Whether a tick has begun, or some lane has been changed since the last call.</param>
    /// <param name="keepsPartsApart">Whether the dry sound goes to <see cref="PartBuses"/>.</param>
    [AudioThread]
    public abstract void Render(long now, int frames, bool mustPlan, bool keepsPartsApart);
}
