using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace RetroEngine.Sdl;

/// <summary>Plays a mixer on the system's default output, which SDL follows when devices come and go.</summary>
internal sealed unsafe class SdlAudioDevice : IDisposable
{
    private const int Channels = 2;
    private const int FrameBytes = Channels * sizeof(float);
    private const int BlockSamples = 1024;

    private readonly float[] _block = new float[BlockSamples];
    private readonly SDL_AudioStream* _stream;
    private readonly Mixer? _mixer;
    private GCHandle _self;

    /// <summary>Opens the device; where there is none, <see cref="Failure"/> says why and the game plays on.</summary>
    public SdlAudioDevice(Audio audio)
    {
        AlsaMessages.Silence();
        _self = GCHandle.Alloc(this);
        var format = new SDL_AudioSpec
        {
            format = SDL_AudioFormat.SDL_AUDIO_F32LE,
            channels = Channels,
            freq = Mixer.Rate,
        };
        if (SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO))
        {
            _stream = SDL_OpenAudioDeviceStream(
                SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK, &format, &Feed, GCHandle.ToIntPtr(_self));
        }

        if (_stream is null)
        {
            Failure = SDL_GetError();
            return;
        }

        _mixer = audio.OpenMixer(realTime: true);
        SDL_ResumeAudioStreamDevice(_stream);
    }

    public string? Failure { get; }

    public void Dispose()
    {
        if (_self.IsAllocated)
        {
            // This waits for a running callback, so the handle may go afterwards.
            SDL_DestroyAudioStream(_stream);
            _self.Free();
        }
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Feed(nint self, SDL_AudioStream* stream, int wantedBytes, int totalBytes)
    {
        if (GCHandle.FromIntPtr(self).Target is not SdlAudioDevice { _mixer: { } mixer } device)
        {
            return;
        }

        var frames = (wantedBytes + FrameBytes - 1) / FrameBytes;
        for (var left = frames * Channels; left > 0; left -= BlockSamples)
        {
            var samples = device._block.AsSpan(0, Math.Min(left, BlockSamples));
            mixer.Read(samples);
            fixed (float* first = samples)
            {
                SDL_PutAudioStreamData(stream, (nint)first, samples.Length * sizeof(float));
            }
        }
    }
}
