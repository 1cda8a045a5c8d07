namespace LiveScales.Midi;

/// <summary>Finds ports and sound devices by as much of their names as a user cares to type.</summary>
internal static class DeviceNames
{
    /// <summary>
    /// Finds the devices called <paramref name="wanted"/> in any letter case, or else those whose names contain it.
    /// </summary>
    public static List<T> Matching<T>(IReadOnlyCollection<T> devices, Func<T, string> nameOf, string wanted)
    {
        var exact = devices.Where(each => nameOf(each).Equals(wanted, StringComparison.OrdinalIgnoreCase)).ToList();
        return exact.Count > 0
            ? exact
            : [.. devices.Where(each => nameOf(each).Contains(wanted, StringComparison.OrdinalIgnoreCase))];
    }

    /// <summary>Finds the best match, or throws an error that lists the choices.</summary>
    public static T Find<T>(string kind, IReadOnlyCollection<T> devices, Func<T, string> nameOf, string wanted)
    {
        var matches = Matching(devices, nameOf, wanted);
        if (matches.Count == 0)
            throw NotFoundError(kind, wanted, devices.Select(nameOf));
        return matches[0];
    }

    public static IOException NotFoundError(string kind, string wanted, IEnumerable<string> present)
    {
        var choices = string.Join(", ", present.Select(name => $"'{name}'"));
        return new IOException($"there is no {kind} '{wanted}'; present: {(choices.Length > 0 ? choices : "none")}");
    }
}
