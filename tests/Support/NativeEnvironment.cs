using System.Runtime.InteropServices;

namespace LiveScales.Testing;

/// <summary>The environment that C libraries in this process see; .NET keeps a separate copy.</summary>
internal static class NativeEnvironment
{
    /// <summary>Tests that set variables share this collection, and so run one at a time.</summary>
    public const string Collection = "Native environment";

    public static void Set(string name, string value)
    {
        if (!OperatingSystem.IsWindows())
            Assert.Equal(0, setenv(Terminated(name), Terminated(value), 1));
    }

    private static byte[] Terminated(string text) => System.Text.Encoding.UTF8.GetBytes(text + '\0');

    [DllImport("libc")]
    private static extern int setenv(byte[] name, byte[] value, int overwrite);
}
