using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace RetroEngine;

/// <summary>Decodes streams on a thread of its own, since decoders allocate and take their time.</summary>
internal sealed class StreamWorker(bool realTime) : IDisposable
{
    private const int RestMilliseconds = 100;

    private readonly ConcurrentQueue<StreamFeed> _opened = new();
    private readonly ConcurrentQueue<Fault> _faults = new();
    private readonly AutoResetEvent _wake = new(false);
    private Thread? _thread;
    private volatile bool _isEnding;

    public StreamFeed Open(SoundClip clip, bool loops)
    {
        var feed = new StreamFeed(clip, loops, fillsItself: !realTime, _faults.Enqueue);
        if (realTime)
        {
            _opened.Enqueue(feed);
            if (_thread is null)
            {
                _thread = new Thread(Run) { Name = "Sound decoder", IsBackground = true };
                _thread.Start();
            }

            _wake.Set();
        }

        return feed;
    }

    public bool TryTakeFault([NotNullWhen(true)] out Fault? fault) => _faults.TryDequeue(out fault);

    public void Dispose()
    {
        _isEnding = true;
        _wake.Set();
        _thread?.Join();
        _wake.Dispose();
    }

    private void Run()
    {
        List<StreamFeed> feeds = [];
        while (!_isEnding)
        {
            while (_opened.TryDequeue(out var opened))
            {
                feeds.Add(opened);
            }

            var busy = false;
            foreach (var feed in feeds)
            {
                busy |= feed.DecodeBlock();
            }

            feeds.RemoveAll(feed => feed.IsClosed);
            if (!busy)
            {
                _wake.WaitOne(feeds.Count > 0 ? RestMilliseconds : Timeout.Infinite);
            }
        }

        feeds.ForEach(feed => feed.Close());
    }
}
