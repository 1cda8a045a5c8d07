using System.Buffers;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;

namespace LiveScales.Live.Undo;

/// <summary>Saves single settings of the state as bytes, and puts them back.</summary>
internal sealed class SettingValues(InstrumentState state)
{
    /// <summary>No value is larger than this, not even a morph between two of the largest tunings.</summary>
    private const int LargestBytes = 256 << 10;

    private readonly ArrayBufferWriter<byte> written = new(LargestBytes);
    private readonly TuningState unpacked = new();

    /// <summary>Names the setting of a note default. The kinds of pitch are one, since each clears the rest.</summary>
    public static UndoableSetting NoteDefault(int part, NoteParameter parameter) =>
        new(UndoableKind.NoteDefault, part, parameter.IsPitch ? CommonParameters.Key.Index : parameter.Index);

    /// <summary>Gives a setting's present value, which lasts until the next is saved or hashed.</summary>
    public ReadOnlySpan<byte> Save(in UndoableSetting setting)
    {
        var fields = FieldSerializer.ForWriting(written);
        var part = PartOf(setting);
        switch (setting.Kind)
        {
            case UndoableKind.Tuning or UndoableKind.Scale or UndoableKind.Layout:
                fields.WriteValue(part.Tuner.Owns(AspectOf(setting)));
                SerializeAspect(ref fields, setting, part.Tuning);
                break;
            case UndoableKind.Glide:
                fields.WriteValue(part.HasOwnGlide ? part.Settings.GlideSeconds : double.NaN);
                break;
            case UndoableKind.Adaptive:
                fields.WriteValue(part.Settings.Adaptive);
                break;
            case UndoableKind.NoteDefault:
                var parameter = GivenParameter(part.NoteDefaults, NoteParameters.All[setting.Index]);
                fields.WriteValue(parameter.Index);
                fields.WriteValue(part.NoteDefaults[parameter]);
                break;
            case UndoableKind.Reverb:
                fields.WriteValue(state.Settings.Reverb);
                break;
            case UndoableKind.Delay:
                fields.WriteValue(state.Settings.Delay);
                break;
            case UndoableKind.Vowel:
                fields.WriteValue(state.Vowels[setting.Index]);
                break;
            case UndoableKind.Envelope:
                fields.WriteValue(state.Envelopes[setting.Index]);
                break;
        }
        return written.WrittenSpan;
    }

    /// <summary>Gives a setting a saved value again, and marks it for the engine as any other change would.</summary>
    public void Restore(in UndoableSetting setting, ReadOnlySpan<byte> value)
    {
        var fields = FieldSerializer.ForReading(value);
        var part = PartOf(setting);
        switch (setting.Kind)
        {
            case UndoableKind.Tuning or UndoableKind.Scale or UndoableKind.Layout:
                part.Tuner.Restore(AspectOf(setting), UnpackOwnAspect(setting, value));
                break;
            case UndoableKind.Glide:
                RestoreGlide(part, fields.ReadValue<double>());
                break;
            case UndoableKind.Adaptive:
                part.Edit(PartSettingGroups.Adaptive).Adaptive = fields.ReadValue<AdaptiveSettings>();
                break;
            case UndoableKind.NoteDefault:
                var parameter = NoteParameters.All[fields.ReadValue<int>()];
                part.SetNoteDefault(parameter, fields.ReadValue<double>());
                break;
            case UndoableKind.Reverb:
                state.Edit(SettingGroups.Reverb).Reverb = fields.ReadValue<ReverbSettings>();
                break;
            case UndoableKind.Delay:
                state.Edit(SettingGroups.Delay).Delay = fields.ReadValue<DelaySettings>();
                break;
            case UndoableKind.Vowel:
                state.Vowels.Define(state.Vowels.Names[setting.Index], fields.ReadValue<VowelDefinition>());
                state.CommitDefinitions();
                break;
            case UndoableKind.Envelope:
                state.Envelopes.Define(state.Envelopes.Names[setting.Index], fields.ReadValue<EnvelopeDefinition>());
                state.CommitDefinitions();
                break;
        }
    }

    /// <summary>Gives a number that differs whenever a setting has been given a value that matters.</summary>
    public int HashOf(in UndoableSetting setting)
    {
        var part = PartOf(setting);
        var hash = default(HashCode);
        switch (setting.Kind)
        {
            case UndoableKind.Tuning or UndoableKind.Scale or UndoableKind.Layout
                when !part.Tuner.Owns(AspectOf(setting)):
                // What a part takes from main is main's to undo.
                break;
            case UndoableKind.Tuning:
                part.Tuning.AddTuningTo(ref hash);
                break;
            case UndoableKind.Scale:
                part.Tuning.Scale.AddTo(ref hash);
                break;
            case UndoableKind.Layout:
                hash.Add((int)part.Tuning.OwnLayout);
                hash.Add(part.Tuning.IgnoresMap);
                break;
            case UndoableKind.Adaptive:
                hash.Add(part.Settings.Adaptive.GetHashCode());
                break;
            default:
                hash.AddBytes(Save(setting));
                break;
        }
        return hash.ToHashCode();
    }

    /// <summary>
    /// Reads a saved tuning, scale or layout into a state that lasts until the next is read. It gives null if the part
    /// was following <c>main</c> in that respect.
    /// </summary>
    public TuningState? UnpackOwnAspect(in UndoableSetting setting, ReadOnlySpan<byte> value)
    {
        var fields = FieldSerializer.ForReading(value);
        if (!fields.ReadValue<bool>())
            return null;
        SerializeAspect(ref fields, setting, unpacked);
        return unpacked;
    }

    private static TuningAspects AspectOf(in UndoableSetting setting) => setting.Kind switch
    {
        UndoableKind.Tuning => TuningAspects.Steps,
        UndoableKind.Scale => TuningAspects.Scale,
        _ => TuningAspects.Layout,
    };

    private static void SerializeAspect(ref FieldSerializer fields, in UndoableSetting setting, TuningState tuning)
    {
        if (setting.Kind == UndoableKind.Tuning)
            tuning.Serialize(ref fields);
        else if (setting.Kind == UndoableKind.Scale)
            tuning.Scale.Serialize(ref fields);
        else
            tuning.SerializeLayout(ref fields);
    }

    /// <summary>Gives the parameter itself, or for a pitch whichever kind of pitch the defaults have.</summary>
    private static NoteParameter GivenParameter(NoteSettings defaults, NoteParameter parameter)
    {
        if (!parameter.IsPitch)
            return parameter;
        foreach (var given in defaults.Given)
        {
            if (given.IsPitch)
                return given;
        }
        return parameter;
    }

    private static void RestoreGlide(PartState part, double ownSeconds)
    {
        if (double.IsNaN(ownSeconds))
            part.FollowGlideOfMain();
        else
            part.SetGlide(ownSeconds);
    }

    private PartState PartOf(in UndoableSetting setting) => setting.Part is { } slot ? state.Parts[slot]! : state.Main;
}
