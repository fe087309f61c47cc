from netfold_service.cli import main

main()
