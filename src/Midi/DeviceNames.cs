namespace LiveScales.Midi;

/// <summary>Finds ports and sound devices by as much of their names as a user cares to type.</summary>
internal static class DeviceNames
{
    /// <summary>Those called <paramref name="wanted"/> in any letter case, or else those that contain it.</summary>
    public static List<T> Matching<T>(IReadOnlyCollection<T> devices, Func<T, string> nameOf, string wanted)
    {
        var exact = devices.Where(each => nameOf(each).Equals(wanted, StringComparison.OrdinalIgnoreCase)).ToList();
        return exact.Count > 0
            ? exact
            : [.. devices.Where(each => nameOf(each).Contains(wanted, StringComparison.OrdinalIgnoreCase))];
    }

    /// <summary>The best match, or an error that lists the choices.</summary>
    public static T Find<T>(string kind, IReadOnlyCollection<T> devices, Func<T, string> nameOf, string wanted) =>
        Matching(devices, nameOf, wanted) is [var best, ..] ? best : throw Absent(kind, wanted, devices.Select(nameOf));

    public static IOException Absent(string kind, string wanted, IEnumerable<string> present)
    {
        var choices = string.Join(", ", present.Select(name => $"'{name}'"));
        return new IOException($"there is no {kind} '{wanted}'; present: {(choices.Length > 0 ? choices : "none")}");
    }
}
