from compliance.cli import main

if __name__ == "__main__":  # a spawned process imports this too
    main()
