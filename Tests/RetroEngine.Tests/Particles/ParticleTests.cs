namespace RetroEngine.Tests;

public class ParticleTests
{
    [Fact]
    public void A_stream_stays_within_its_amount_and_its_cone_and_allocates_nothing()
    {
        using var game = new TestGame("""
            [[node]]
            path = "A"
            Particles3D = { amount = 50, spread = 30, prewarm = true }
            Transform3D = { rotation = [0, 0, -90] }
            """);
        var live = game.Tick()["A"].Get<Particles3D>().Cloud!.Live.ToArray();
        Assert.InRange(live.Length, 35, 50);
        Assert.All(live, particle => Assert.InRange(Vector3.Normalize(particle.Velocity).X, 0.865, 1));
        Assert.Equal(0, Allocations.Of(() => game.Tick()));
    }

    [Fact]
    public void A_burst_leaves_at_once_and_a_connection_can_free_it_afterwards()
    {
        using var game = new TestGame("""
            [[node]]
            path = "A"
            Particles2D = { burst = true, amount = 9, lifetime = 0.5, spread = 180 }
            Connections = { signals = [{ signal = "particles_finished", method = "queue_free" }] }
            """);
        var node = game.Tick(10)["A"];
        Assert.Equal((9, false), (node.Get<Particles2D>().Cloud!.Live.Length, node.Get<Particles2D>().Emitting));
        game.Tick(21);
        Assert.False(node.IsAlive);
    }

    [Fact]
    public void A_burst_that_is_over_within_its_first_tick_still_says_so()
    {
        using var game = new TestGame("[[node]]\npath = 'A'\nParticles2D = { burst = true, lifetime = 0.02 }").Start();
        int finished = 0;
        game["A"].Connect("particles_finished", _ => finished++);
        game.App.Time.Scale = 2;
        game.Tick(3);
        Assert.Equal(1, finished);
    }

    [Fact]
    public void A_copied_component_has_particles_of_its_own()
    {
        using var game = new TestGame("[[node]]\npath = 'A'\nParticles2D = {}").Tick();
        var copy = game.App.Tree.Scene.AddChild("B").Set(game["A"].Get<Particles2D>());
        game.Tick();
        Assert.NotSame(game["A"].Get<Particles2D>().Cloud, copy.Get<Particles2D>().Cloud);
    }

    [Fact]
    public void Particles_leave_the_game_s_random_numbers_alone()
    {
        using var game = new TestGame("[[node]]\npath = 'A'\nParticles2D = {}");
        Assert.Equal(0, game.Tick(30).App.Random.State);
    }
}
