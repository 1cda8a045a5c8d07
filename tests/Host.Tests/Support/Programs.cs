using System.Net;
using System.Net.Sockets;

namespace LiveScales.Host.Tests;

/// <summary>Helps to run the real clients.</summary>
internal static class Programs
{
    /// <summary>Tests that start servers and clients, and would otherwise starve each other.</summary>
    public const string OneAtATime = "real clients";

    /// <summary>Runs a script of the Programs folder, with the Quark installed in a home of its own.</summary>
    public static OutsideProgram Sclang(string script, Scratch home, params string[] arguments)
    {
        var quark = Repository.PathOf("patches/clients/supercollider/LiveScales");
        string[] options = ["-u", $"{FreePort()}", "-l", home.Write("sclang.yaml", $"includePaths: ['{quark}']")];
        return new OutsideProgram("sclang", [.. options, PathOf(script), .. arguments],
            ("HOME", home.Folder), ("XDG_DATA_HOME", home.Folder), ("XDG_CONFIG_HOME", home.Folder),
            ("QT_QPA_PLATFORM", "offscreen"), ("QTWEBENGINE_DISABLE_SANDBOX", "1"));
    }

    public static string PathOf(string name) => Repository.PathOf($"tests/Host.Tests/Clients/Programs/{name}");

    public static int FreePort()
    {
        using var socket = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
        return ((IPEndPoint)socket.Client.LocalEndPoint!).Port;
    }
}
