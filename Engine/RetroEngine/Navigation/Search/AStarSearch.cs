namespace RetroEngine;

/// <summary>Numbered places and the ways between them.</summary>
internal interface IPathMap
{
    int Count { get; }

    /// <summary>A cost that no path between two places can undercut.</summary>
    double Estimate(int from, int to);

    /// <summary>Offers each place that can be reached in one step to the search.</summary>
    void Expand(int place, AStarSearch search);
}

/// <summary>The A* search. It keeps its memory between searches, and breaks ties the same way everywhere.</summary>
internal sealed class AStarSearch(IPathMap map)
{
    private readonly PriorityQueue<int, (double Total, double Left, int Place)> _open = new();
    private Visit[] _visits = [];
    private long _search;
    private int _current;
    private int _goal;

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
        _visits[start] = new Visit { Search = ++_search, From = -1 };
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
        public long Search;
        public double Cost;
        public int From;
        public bool IsClosed;
    }
}
