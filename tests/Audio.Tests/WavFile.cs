using System.Runtime.InteropServices;
using NAudio.Wave;

namespace LiveScales.Audio.Tests;

/// <summary>These methods read a WAV file's interleaved samples with other people's code.</summary>
internal static class WavFile
{
    public static float[] Read(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using var reader = new WaveFileReader(file);
        var samples = new float[reader.SampleCount * reader.WaveFormat.Channels];
        reader.ToSampleProvider().Read(samples);
        return samples;
    }

    /// <summary>Reads with sox, which must find so many channels and have no complaint.</summary>
    public static float[] ReadWithSox(string path, int channels)
    {
        using var info = new OutsideProgram("sox", ["--info", "-c", path]);
        Assert.Equal($"{channels}", info.Finish());
        using var convert = new OutsideProgram("sox", [path, "-t", "f32", path + ".raw"]);
        Assert.Equal("", convert.Finish());
        return MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(path + ".raw")).ToArray();
    }
}
