using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Gives each band to one thread: where it can, to the one that had it last and has it in its cache.</summary>
internal sealed class BandDealer
{
    private const int Taken = 1 << 30;

    /// <summary>
    /// For each turn, the thread that last took it, with <see cref="Taken"/> if that was in this pass.
    /// </summary>
    private readonly int[] _owners = new int[Framebuffer.MaxSize >> Bins.MinBandShift];
    private int _bands;

    public void Begin(int bands, int threads)
    {
        for (int turn = 0; turn < bands; turn++)
        {
            _owners[turn] = bands == _bands ? _owners[turn] & ~Taken : turn % threads;
        }

        _bands = bands;
    }

    /// <summary>Takes a band; to be called once for each band.</summary>
    [MethodImpl(Compile.Hot)]
    public int Take(int thread)
    {
        int turn = 0;
        while (turn < _bands && !(_owners[turn] == thread && TryTake(turn, thread)))
        {
            turn++;
        }

        // With none of its own left, a thread takes the band that its owner would have reached last.
        if (turn == _bands)
        {
            do
            {
                turn--;
            }
            while (!TryTake(turn, thread));
        }

        // From the middle outwards: the edges of a picture tend to be cheap, and so make the best last tasks.
        return _bands / 2 + ((turn & 1) == 0 ? turn / 2 : -(turn + 1) / 2);
    }

    [MethodImpl(Compile.Inline)]
    private bool TryTake(int turn, int thread)
    {
        int owner = Volatile.Read(ref _owners[turn]);
        return owner < Taken && Interlocked.CompareExchange(ref _owners[turn], thread | Taken, owner) == owner;
    }
}
