using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>A trace's display lists by name, and the limits that stop a few lines from running for hours.</summary>
internal sealed class GlLists
{
    /// <summary>How deep lists may call each other.</summary>
    private const int MaxDepth = 64;

    /// <summary>The most work that lists may do in one playing, counted in vertices.</summary>
    private const long MaxWork = 100_000_000;

    private const string TooDeep = "lists call each other without end, or more than 64 deep";

    private readonly Dictionary<int, GlList> _lists = [];
    private int _definitions;
    private int _depth;
    private long _work;

    public void StartPlaying()
    {
        _depth = 0;
        _work = 0;
    }

    public void Define(int name, GlList list)
    {
        _lists[name] = list;
        _definitions++;
    }

    /// <summary>Finds a list that is about to run, if there is one; <see cref="Leave"/> must then follow.</summary>
    [MethodImpl(Compile.Hot)]
    public GlList? Enter(int name)
    {
        if (!_lists.TryGetValue(name, out var list))
        {
            return null;
        }

        if (_depth == 0)
        {
            _work += Weigh(list, 1);
            TraceFaults.Require(
                _work <= MaxWork, "the lists would draw more than the limit of about 100 million vertices");
        }

        _depth++;
        TraceFaults.Require(_depth <= MaxDepth, TooDeep);
        return list;
    }

    public void Leave() => _depth--;

    /// <summary>Counts a list's work before any is done, so that endless recursion is refused at once.</summary>
    [MethodImpl(Compile.Hot)]
    private long Weigh(GlList list, int depth)
    {
        if (list.Weight.Definitions != _definitions)
        {
            TraceFaults.Require(depth <= MaxDepth, TooDeep);
            long work = GlList.DrawWork + list.OwnWork;
            foreach (int callee in list.Callees)
            {
                if (_lists.TryGetValue(callee, out var inner))
                {
                    work = Math.Min(MaxWork + 1, work + Weigh(inner, depth + 1));
                }
            }

            list.Weight = (work, _definitions);
        }

        return list.Weight.Work;
    }
}
