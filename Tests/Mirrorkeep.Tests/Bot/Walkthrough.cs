namespace Mirrorkeep.Tests;

/// <summary>
/// The way through each level. It names nodes where it can, so that it outlasts most changes to them.
/// </summary>
internal sealed class Walkthrough(Pilot pilot)
{
    public void PlayAll()
    {
        pilot.Wait(2);
        pilot.Press(PadButton.South);
        pilot.Until(() => pilot.App.Adventure.Hero is not null);
        Array.ForEach(Keep.Levels, Play);
        pilot.Wait(4);
    }

    public void Play(string level)
    {
        Action play = level switch
        {
            "courtyard" => Courtyard,
            "hall" => Hall,
            "crypt" => Crypt,
            "marsh" => Marsh,
            "tower" => Tower,
            _ => Summit,
        };
        pilot.Wait(1);
        play();
    }

    private static string[] Numbered(string name, int first, int last) =>
        [.. Enumerable.Range(first, last - first + 1).Select(number => $"{name}{number}")];

    private void Courtyard()
    {
        pilot.Walk((0, 49));
        pilot.Hop("Scenery/Approach", "Pier1", "Islet1", "Pier2");
        pilot.Hop(0, 0, 27.5f);
        pilot.Walk((0, 11));
        pilot.Light("Gatehouse/Brazier1");
        pilot.Light("Gatehouse/Brazier2");
        pilot.Walk((0, 7), (0, -2), (-3, -6.5f), (-13, -5.5f));
        pilot.Push("Pool/Block", 0, -3);
        pilot.Push("Pool/Block", 1, 0);
        pilot.Walk((-12.6f, -11.5f), (-4, -12));
        pilot.Wait(1);
        pilot.Hop("Pool", "Pedestal");
        pilot.Approach("Pool/Pedestal/Shard");
        pilot.Walk((4, -11), (11, -6), (12, -0.8f), (15, -0.8f), (15, -8));
        pilot.Hop("Climb", "Pier1", "Pier2", "Landing2", "Lift1", "Lift2", "Landing3");
        pilot.Approach("Climb/Shard");
        pilot.Walk((-14, -22.5f), (-8, -24), (0, -28));
        pilot.Enter("Keep/Portal");
    }

    private void Hall()
    {
        pilot.Approach("Entrance/Cabinet", 2);
        pilot.Wait(1);
        pilot.Press(PadButton.North);
        pilot.Until(() => pilot.App.Adventure.Hero is null);
        ArcadeBot.Play(pilot.App);
        pilot.Until(() => pilot.App.Adventure.Hero is not null);
        pilot.Wait(2);
        pilot.Approach("Entrance/Shard");
        pilot.Walk((-2.5f, 0));
        pilot.Hop("Entrance", Numbered("Phantom", 1, 3));
        pilot.Hop(-1, 3, -17.5f);
        pilot.Walk((-1, -20.5f), (-4.5f, -22));
        pilot.Hop("Nave", Numbered("Phantom", 1, 8));
        pilot.Hop(-2, 3, -55.5f);
        pilot.Walk((-1, -58), (-4.6f, -61));
        pilot.Hop("Choir", Numbered("Phantom", 1, 4));
        pilot.Hop(0, 3, -87.2f);
        pilot.Approach("Dais/Shard");
        pilot.Enter("Dais/Portal");
    }

    private void Crypt()
    {
        pilot.Wait(1);
        pilot.Approach("Porch/Ghost");
        pilot.Walk((0, -8), (0, -16));
        pilot.Light("Vault/Brazier1");
        pilot.Light("Vault/Brazier2");
        pilot.Walk((7, -20), (7, -28));
        pilot.Light("Vault/Brazier3");
        pilot.Walk((6, -31.5f));
        pilot.Light("Vault/Brazier4");
        pilot.Walk((0, -32), (0, -42));
        pilot.Hop("Chasm", "Crumbling1", "Landing1");
        Dodge("Chasm/Pendulum1", -56);
        pilot.Hop("Chasm", "Crumbling2", "Crumbling3");
        pilot.Hop(0, 0, -68.8f);
        Dodge("Chasm/Pendulum2", -73);
        pilot.Walk((0, -80));
        pilot.Push("Chapel/Block2", -2, 0);
        pilot.Push("Chapel/Block2", 0, -4);
        pilot.Push("Chapel/Block2", 1, 0);
        pilot.Walk((0, -86), (-1.5f, -82), (-6, -82));
        pilot.Push("Chapel/Block1", 2, 0);
        pilot.Push("Chapel/Block1", 0, -4);
        pilot.Push("Chapel/Block1", -2, 0);
        pilot.Push("Chapel/Block1", 0, -1);
        pilot.Walk((-1, -92), (-1, -97), (0, -98));
        pilot.Approach("Shrine/Shard");
        pilot.Enter("Shrine/Portal");
    }

    private void Dodge(string pendulum, float z)
    {
        var arm = pilot[pendulum + "/Arm"];
        pilot.Until(() => Math.Abs(arm.Get<Transform3D>().Rotation.Z) > 40);
        pilot.Walk((0, z));
    }

    private void Marsh()
    {
        Cross(1, "Stones/SteppingStone1", "Stones/SteppingStone2", "Boardwalk1", "SteppingStone1");
        Cross(2, ["Stones/SteppingStone1", .. Numbered("LilyPad", 1, 3)]);
        Cross(3, "Stones/SteppingStone1", "Raft1", "Raft2", "SteppingStone1");
        Cross(4, "Stones/SteppingStone1", "Springcap1", "Landing1", "Pier1");
        Cross(5, "Stones/SteppingStone1", "LilyPad1", "LilyPad2", "SteppingStone1", "Raft1", "LilyPad3");
        pilot.Approach("Chapel/Shard");
        pilot.Enter("Chapel/Portal");
    }

    private void Cross(int leg, params string[] platforms)
    {
        pilot.Light($"Leg{leg}/Beacon");
        pilot.Approach($"Scenery/Island{leg}/Ground");
        pilot.Wait(1.5f);
        pilot.Hop($"Leg{leg}", platforms);
        pilot.Hop($"Scenery/Island{leg + 1}", "Ground");
    }

    private void Tower()
    {
        pilot.Walk((0, 14));
        pilot.Hop("Spiral", Numbered("Step", 1, 10));
        pilot.Hop("Spiral", ["Springcap1", .. Numbered("Step", 12, 21)]);
        pilot.Enter("Spiral/Portal");
    }

    private void Summit()
    {
        pilot.Fight("King");
        pilot.Wait(3);
        pilot.Approach("Shard");
        pilot.Until(() => pilot.App.Adventure.Hero is null);
    }
}
