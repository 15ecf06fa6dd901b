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
