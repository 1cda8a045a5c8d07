using LiveScales.Audio.Libraries;
using SDL;
using static SDL.SDL3;

namespace LiveScales.Audio.Sdl;

/// <summary>
/// This keeps SDL's audio subsystem running. It has a thread of its own, because SDL notices that a device has gone
/// only while the thread that started it keeps asking for events.
/// </summary>
internal sealed unsafe class SdlSubsystem : IDisposable
{
    private readonly ManualResetEventSlim closing = new();
    private readonly Action<SDL_AudioDeviceID>? deviceRemoved;
    private readonly Thread thread;

    /// <exception cref="IOException">No sound service answers.</exception>
    public SdlSubsystem(Action<SDL_AudioDeviceID>? deviceRemoved = null)
    {
        this.deviceRemoved = deviceRemoved;
        var started = new TaskCompletionSource<string>();
        thread = new Thread(() => Run(started)) { Name = "SDL events", IsBackground = true };
        thread.Start();
        Driver = started.Task.GetAwaiter().GetResult();
    }

    /// <summary>SDL plays through this driver, such as "pipewire", "pulseaudio", "alsa" or "coreaudio".</summary>
    public string Driver { get; }

    public static List<(SDL_AudioDeviceID Id, string Name)> Devices()
    {
        List<(SDL_AudioDeviceID, string)> devices = [];
        var count = 0;
        var ids = SDL_GetAudioPlaybackDevices(&count);
        for (var index = 0; index < count; index++)
            devices.Add((ids[index], SDL_GetAudioDeviceName(ids[index]) ?? ""));
        SDL_free(ids);
        return devices;
    }

    public void Dispose()
    {
        closing.Set();
        thread.Join();
        closing.Dispose();
    }

    private void Run(TaskCompletionSource<string> started)
    {
        try
        {
            started.SetResult(Initialise());
        }
        catch (Exception error) when (error is IOException or DllNotFoundException)
        {
            started.SetException(error as IOException ?? new IOException("SDL3 cannot be loaded on this system"));
            return;
        }

        while (!closing.Wait(100))
        {
            SDL_Event next;
            while (SDL_PollEvent(&next))
            {
                if (next.Type == SDL_EventType.SDL_EVENT_AUDIO_DEVICE_REMOVED)
                    deviceRemoved?.Invoke(next.adevice.which);
            }
        }

        SDL_Quit();
    }

    private static string Initialise()
    {
        LibraryMessages.Silence();
        // SDL would otherwise turn Ctrl-C into an event, and the server would never fade out.
        SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
        SDL_SetHint(SDL_HINT_APP_NAME, "LiveScales");
        var driver = SDL_Init(SDL_InitFlags.SDL_INIT_AUDIO) ? SDL_GetCurrentAudioDriver() : null;
        if (driver is not (null or "dummy" or "disk"))
            return driver;

        var cause = driver is null ? SDL_GetError() : $"only the {driver} driver";
        SDL_Quit();
        throw new IOException($"there is no sound device (SDL3: {cause})");
    }
}
