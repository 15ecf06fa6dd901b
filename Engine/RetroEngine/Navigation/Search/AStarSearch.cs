namespace RetroEngine;

/// <summary>The A* search. It keeps its memory between searches, and breaks ties the same way everywhere.</summary>
internal sealed class AStarSearch(IPathMap map)
{
    private readonly PriorityQueue<int, (double Total, double Left, int Place)> _open = new();
    private Visit[] _visits = [];
    private long _search;
    private int _current;
    private int _goal;

    /// <summary>How many places all its searches have looked at.</summary>
    public long Steps { get; private set; }

    /// <summary>Fills a list with the cheapest path, both ends included, or empties it if there is none.</summary>
    public bool Find(int start, int goal, List<int> path)
    {
        if (_visits.Length < map.Count)
        {
            _visits = new Visit[Math.Max(map.Count, _visits.Length * 2)];
        }

        path.Clear();
        _open.Clear();
        _goal = goal;
        _search++;
        _visits[start] = new Visit { Search = _search, From = -1 };
        _open.Enqueue(start, default);
        while (_open.TryDequeue(out _current, out _))
        {
            if (_current == goal)
            {
                for (int place = goal; place >= 0; place = _visits[place].From)
                {
                    path.Add(place);
                }

                path.Reverse();
                return true;
            }

            if (!_visits[_current].IsClosed)
            {
                _visits[_current].IsClosed = true;
                map.Expand(_current, this);
            }
        }

        return false;
    }

    /// <summary>Considers a step from the place being expanded.</summary>
    public void Offer(int place, double stepCost)
    {
        Steps++;
        ref var visit = ref _visits[place];
        double cost = _visits[_current].Cost + stepCost;
        if (visit.Search != _search || (!visit.IsClosed && cost < visit.Cost))
        {
            visit = new Visit { Search = _search, From = _current, Cost = cost };
            double left = map.Estimate(place, _goal);
            _open.Enqueue(place, (cost + left, left, place));
        }
    }

    private struct Visit
    {
        /// <summary>The number of the search that wrote it, so that none has to clear the others' visits.</summary>
        public long Search;
        public double Cost;
        public int From;
        public bool IsClosed;
    }
}
